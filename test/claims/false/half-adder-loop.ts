// FALSE: a + b by iterating (xor, shifted and), for 2 lg lg n + 4 rounds, since the longest carry in a w-bit word is
// about lg w. That is the average; the worst is w. Wrong at n = 4,095: 4,095 + 1.
import { defineCircuit, lg, repeat, words } from 'polylog-circuits'

export default defineCircuit({
  name: 'half-adder-loop',
  inputs: (n) => ({ a: words(1, n), b: words(1, n) }),
  build({ a, b }, n) {
    const start = { sum: a.fit(2n * n), carry: b.fit(2n * n) }
    const { sum } = repeat('carry', 2n * lg(lg(n + 1n)) + 4n, start, ({ sum, carry }) => ({
      sum: sum.bitXor(carry),
      carry: sum.bitAnd(carry).mul(2),
    }))
    return { sum }
  },
  reference: ({ a, b }) => ({ sum: a[0] + b[0] }),
  claims: ['ac.depth <= log log n'],
})
