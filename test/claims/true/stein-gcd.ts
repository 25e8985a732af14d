// TRUE: the gcd of an odd number and another, by the binary algorithm. Each round at least halves the product of the
// pair until one is 0, so 2 lg(2n + 2) rounds would do, and the budget is a generous 4 lg n + 8.
import { defineCircuit, lg, repeat, select, words } from 'polylog-circuits'

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b))

export default defineCircuit({
  name: 'stein-gcd',
  inputs: (n) => ({ k: words(1, n), b: words(1, n) }),
  build({ k, b }, n) {
    const start = { odd: k.mul(2).add(1), other: b.fit(2n * n + 1n) }
    const { odd } = repeat('halve', 4n * lg(n) + 8n, start, ({ odd, other }) => {
      const bothOdd = other.mod(2).eq(1)
      const gap = odd.max(other).sub(odd.min(other))
      return { odd: select(bothOdd, odd.min(other), odd), other: select(bothOdd, gap, other).div(2) }
    })
    return { gcd: odd }
  },
  reference: ({ k, b }) => ({ gcd: gcd(2 * k[0] + 1, b[0]) }),
  claims: ['ac.depth <= log n', 'nc.depth <= log n log log n'],
})
