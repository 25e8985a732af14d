// FALSE: whether the round and square brackets of a text are well nested, by a running count for each kind. Counts
// cannot see the kinds cross. Wrong at n = 4: "([)]", which is [40, 91, 41, 93].
import { defineCircuit, last, scanSum, words, type Words } from 'polylog-circuits'

function balanced(text: Words, open: number, close: number) {
  const [opened, closed] = [open, close].map((code) => scanSum({ value: text.eq(code).toWords() }).prefix)
  return opened
    .ge(closed)
    .all()
    .and(last(opened).eq(last(closed)))
}

export default defineCircuit({
  name: 'two-brackets',
  inputs: (n) => ({ text: words(n, 255) }),
  build: ({ text }) => ({ nested: balanced(text, 40, 41).and(balanced(text, 91, 93)) }),
  reference({ text }) {
    const awaited: number[] = []
    for (const code of text) {
      if (code === 40 || code === 91) awaited.push(code === 40 ? 41 : 93)
      else if ((code === 41 || code === 93) && awaited.pop() !== code) return { nested: false }
    }
    return { nested: awaited.length === 0 }
  },
  claims: ['pram.work <= n'],
})
