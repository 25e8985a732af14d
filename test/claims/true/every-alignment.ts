// TRUE: where a pattern of n bits occurs in a text of 2n, by comparing all n + 1 alignments at once. Each takes one AND
// of n comparisons.
import { bits, defineCircuit } from 'polylog-circuits'

export default defineCircuit({
  name: 'every-alignment',
  inputs: (n) => ({ text: bits(2n * n), pattern: bits(n) }),
  build({ text, pattern }, n) {
    const [size, lanes] = [Number(n), (n + 1n) * n]
    const seen = text.wire(lanes, (lane) => Math.floor(lane / size) + (lane % size))
    const wanted = pattern.wire(lanes, (lane) => lane % size)
    return { occurs: seen.xor(wanted).any(n).not() }
  },
  reference: ({ text, pattern }, n) => ({
    occurs: Array.from({ length: n + 1 }, (_, shift) => pattern.every((bit, i) => bit === text[shift + i])),
  }),
  claims: ['ac.depth <= 1', 'nc.gates <= n^2'],
})
