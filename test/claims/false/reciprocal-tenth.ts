// FALSE: divides words by ten with no divider, as 205·x / 2048. The reciprocal has too few digits for wider words.
// Wrong at n = 1,029: a word of 1,029 gives 103.
import { defineCircuit, words } from 'polylog-circuits'

export default defineCircuit({
  name: 'reciprocal-tenth',
  inputs: (n) => ({ x: words(n, n) }),
  build({ x }) {
    const tenth = x.mul(205).div(2048)
    return { tenth, digit: x.sub(tenth.mul(10)) }
  },
  reference: ({ x }) => ({ tenth: x.map((word) => Math.floor(word / 10)), digit: x.map((word) => word % 10) }),
  claims: ['ac.depth <= 1'],
})
