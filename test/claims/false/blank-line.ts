// FALSE: whether a string of bytes holds CR LF CR LF. There are n - 3 places to try, not n - 4, so a match at the very
// end is missed: at n = 4, text = [13, 10, 13, 10].
import { defineCircuit, indices, words } from 'polylog-circuits'

const PATTERN = [13, 10, 13, 10]

export default defineCircuit({
  name: 'blank-line',
  inputs: (n) => ({ text: words(n, 255) }),
  build({ text }, n) {
    const fits = indices(n).add(PATTERN.length).lt(n)
    const agree = PATTERN.map((byte, k) => text.wire(n, (lane) => lane + k).eq(byte))
    return { found: fits.and(...agree).any() }
  },
  reference: ({ text }) => ({ found: text.some((_, i) => PATTERN.every((byte, k) => text[i + k] === byte)) }),
  claims: ['ac.depth <= 1'],
})
