// FALSE: whether each of n dates is before a deadline, by the key 372·year + 30·month + day, all counted from 0. Months
// need 31 apart, so two days share a key. Wrong at n = 1: 31 January against 1 February of the same year.
import { defineCircuit, last, words, type Words } from 'polylog-circuits'

const key = (year: Words, month: Words, day: Words) => year.mul(12).mul(31).add(month.mul(30)).add(day)

export default defineCircuit({
  name: 'earlier-date',
  inputs: (n) => ({
    year: words(n + 1n, 9999),
    month: words(n + 1n, 11),
    day: words(n + 1n, 30),
  }),
  build({ year, month, day }, n) {
    // The deadline is in the last lane.
    const keys = key(year, month, day)
    return { early: keys.slice(0, n).lt(last(keys)) }
  },
  reference: ({ year, month, day }, n) => ({
    early: year.slice(0, n).map((_, i) => (year[i] - year[n] || month[i] - month[n] || day[i] - day[n]) < 0),
  }),
  claims: ['ac.depth <= 1'],
})
