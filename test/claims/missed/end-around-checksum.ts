// FALSE: the ones' complement sum of n 12-bit words, with the usual two folds of the carries. Two are enough only for a
// 24-bit total, and the need grows with its width. Wrong at n = 4,099: 4,098 words of 4,095, and a 1.
import { defineCircuit, last, scanSum, words } from 'polylog-circuits'

export default defineCircuit({
  name: 'end-around-checksum',
  inputs: (n) => ({ x: words(n, 4095) }),
  build({ x }) {
    let sum = last(scanSum({ value: x }).prefix)
    for (let fold = 0; fold < 2; fold++) sum = sum.div(4096).add(sum.mod(4096))
    return { sum }
  },
  reference: ({ x }) => ({ sum: x.reduce((sum, word) => (sum + word > 4095 ? sum + word - 4095 : sum + word), 0) }),
  claims: ['pram.time <= log n'],
})
