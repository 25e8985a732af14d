// FALSE: the median by quickselect, with the first surviving key as pivot, in 4 lg n + 1 rounds. That is the expected
// number for a random order; a sorted list loses one key in a round. Wrong at n = 50: 0, 1, 2, …
import { defineCircuit, indices, last, lg, repeat, scanSum, words, type Bits } from 'polylog-circuits'

export default defineCircuit({
  name: 'first-pivot-median',
  inputs: (n) => ({ x: words(n, n) }),
  build({ x }, n) {
    const first = (alive: Bits) => x.at(indices(n).when(alive).least())
    const start = { alive: x.isSome(), pivot: x.slice(0, 1) }
    const { pivot } = repeat('partition', 4n * lg(n) + 1n, start, ({ alive }) => {
      const pivot = first(alive)
      const count = (set: Bits) => last(scanSum({ value: set.toWords() }).prefix)
      const [tooHigh, tooLow] = [count(x.lt(pivot)).gt(n / 2n), count(x.le(pivot)).le(n / 2n)]
      return { alive: alive.and(tooHigh.implies(x.lt(pivot)), tooLow.implies(x.gt(pivot))), pivot }
    })
    return { median: pivot }
  },
  reference: ({ x }, n) => ({ median: x.toSorted((a, b) => a - b)[Math.floor(n / 2)] }),
  claims: ['pram.time <= log^2 n'],
})
