// TRUE: the median of n bytes, a binary digit at a time from the top. Each of the eight digits takes one count of the
// keys below a trial value, whatever their order.
import { defineCircuit, filled, last, repeat, scanSum, select, words } from 'polylog-circuits'

export default defineCircuit({
  name: 'radix-median',
  inputs: (n) => ({ x: words(n, 255) }),
  build({ x }, n) {
    const start = { median: filled(1, 0, 255), step: filled(1, 128, 128) }
    const { median } = repeat('digit', 8, start, ({ median, step }) => {
      const trial = median.add(step)
      const below = last(scanSum({ value: x.lt(trial).toWords() }).prefix)
      return { median: select(below.le(n / 2n), trial, median), step: step.div(2) }
    })
    return { median }
  },
  reference: ({ x }, n) => ({ median: x.toSorted((a, b) => a - b)[Math.floor(n / 2)] }),
  claims: ['pram.time <= log n', 'pram.work <= n'],
})
