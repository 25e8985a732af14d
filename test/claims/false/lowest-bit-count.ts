// FALSE: the number of ones in each word, by clearing the lowest one in a plain loop. The loop allows for half of the
// digits and six more, which covers typical words only. Wrong at n = 8,191: a word of 8,191 has 13 ones, and gets 12.
import { defineCircuit, filled, lg, words } from 'polylog-circuits'

export default defineCircuit({
  name: 'lowest-bit-count',
  inputs: (n) => ({ x: words(4, n) }),
  build({ x }, n) {
    let [rest, ones] = [x, filled(4, 0, 0)]
    for (let round = 1n; round <= lg(n + 1n) / 2n + 6n; round++) {
      ones = ones.add(rest.gt(0).toWords()).fit(round)
      rest = rest.bitAnd(rest.sub(1).orElse(0)).fit(n)
    }
    return { ones }
  },
  reference: ({ x }) => ({ ones: x.map((word) => word.toString(2).replaceAll('0', '').length) }),
  claims: ['pram.time <= log n'],
})
