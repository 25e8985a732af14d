// FALSE: Euclid's algorithm on n pairs of numbers up to n, with 20 division steps. The steps needed grow with the width
// of a word: the first pair that takes 21 is a = 10,946 and b = 17,711, at n = 17,711.
import { defineCircuit, repeat, select, words } from 'polylog-circuits'

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b))

export default defineCircuit({
  name: 'pairwise-gcd',
  inputs: (n) => ({ a: words(n, n), b: words(n, n) }),
  build({ a, b }) {
    const end = repeat('divide', 20, { a, b }, ({ a, b }) => ({ a: select(b.eq(0), a, b), b: a.mod(b).orElse(0) }))
    return { gcd: end.a }
  },
  reference: ({ a, b }) => ({ gcd: a.map((value, i) => gcd(value, b[i])) }),
  claims: ['pram.time <= 1'],
})
