// FALSE: rotates n bits by any amount below n, with one stage for each of 16 digits of the amount. From n = 65,537 the
// amount has a 17th digit: a rotation by 65,536 does nothing.
import { bits, constant, defineCircuit, select, stages, words } from 'polylog-circuits'

export default defineCircuit({
  name: 'barrel-rotate',
  inputs: (n) => ({ x: bits(n), amount: words(1, n - 1n) }),
  build({ x, amount }, n) {
    const rotated = stages('digit', 16, x, (own, stage) => {
      const digit = amount.bitAnd(constant(1, 2 ** 15, () => 2 ** stage()))
      const moved = own.wire(n, (lane) => (lane + 2 ** stage()) % Number(n))
      return select(digit.gt(0), moved, own)
    })
    return { rotated }
  },
  reference: ({ x, amount }, n) => ({ rotated: x.map((_, i) => x[(i + amount[0]) % n]) }),
  claims: ['nc.gates <= n'],
})
