// FALSE: marks the quotes of a text that are not escaped, as those with no backslash just before them. That backslash
// may itself be escaped. Wrong at n = 3: two backslashes and a quote, [92, 92, 34].
import { defineCircuit, previous, words } from 'polylog-circuits'

const [QUOTE, BACKSLASH] = [34, 92]

export default defineCircuit({
  name: 'unescaped-quotes',
  inputs: (n) => ({ text: words(n, 255) }),
  build: ({ text }) => ({ quote: text.eq(QUOTE).and(previous(text.eq(BACKSLASH)).not()) }),
  reference({ text }) {
    const quote = text.map(() => false)
    for (let i = 0; i < text.length; i += text[i] === BACKSLASH ? 2 : 1) quote[i] = text[i] === QUOTE
    return { quote }
  },
  claims: ['nc.depth <= 1'],
})
