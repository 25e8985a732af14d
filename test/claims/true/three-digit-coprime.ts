// TRUE: Euclid's algorithm on n pairs below 1,000. By Lamé's theorem the slowest pair is 610 and 987, which takes 15
// steps with the first swap, and the words do not grow with n.
import { defineCircuit, repeat, select, words } from 'polylog-circuits'

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b))

export default defineCircuit({
  name: 'three-digit-coprime',
  inputs: (n) => ({ a: words(n, 999), b: words(n, 999) }),
  build({ a, b }) {
    const end = repeat('divide', 15, { a, b }, ({ a, b }) => ({ a: select(b.eq(0), a, b), b: a.mod(b).orElse(0) }))
    return { coprime: end.a.eq(1) }
  },
  reference: ({ a, b }) => ({ coprime: a.map((value, i) => gcd(value, b[i]) === 1) }),
  claims: ['pram.time <= 1', 'pram.work <= n'],
})
