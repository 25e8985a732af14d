// TRUE: the number of ones in each of n 16-bit words, by clearing the lowest one in each round. A word has at most 16
// ones whatever n is, so 16 rounds are enough, and 65,535 needs them all.
import { defineCircuit, filled, repeat, words } from 'polylog-circuits'

export default defineCircuit({
  name: 'halfword-weights',
  inputs: (n) => ({ x: words(n, 65535) }),
  build({ x }, n) {
    const { ones } = repeat('clear', 16, { rest: x, ones: filled(n, 0, 16) }, ({ rest, ones }) => ({
      rest: rest.bitAnd(rest.sub(1).orElse(0)),
      ones: ones.add(rest.gt(0).toWords()),
    }))
    return { ones }
  },
  reference: ({ x }) => ({ ones: x.map((value) => value.toString(2).replaceAll('0', '').length) }),
  claims: ['nc.depth <= 1', 'nc.gates <= n'],
})
