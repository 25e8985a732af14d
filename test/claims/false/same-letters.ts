// FALSE: whether two strings are anagrams, by comparing the sums of their letters and of their squares. Two moments do
// not fix a multiset: at n = 3, it accepts a = [0, 3, 3] and b = [1, 1, 4].
import { defineCircuit, last, scanSum, words, type Words } from 'polylog-circuits'

const total = (value: Words) => last(scanSum({ value }).prefix)

export default defineCircuit({
  name: 'same-letters',
  inputs: (n) => ({ a: words(n, 25), b: words(n, 25) }),
  build({ a, b }) {
    const sameSquares = total(a.mul(a)).eq(total(b.mul(b)))
    return { same: total(a).eq(total(b)).and(sameSquares) }
  },
  reference: ({ a, b }) => ({ same: a.toSorted((x, y) => x - y).join() === b.toSorted((x, y) => x - y).join() }),
  claims: ['pram.work <= n'],
})
