// TRUE: how many values each fill more than a twentieth of the list. Twenty such values would need more than n lanes,
// so the count fits 19, at every n. The sort sets both costs.
import { defineCircuit, last, previous, scanSum, sort, words } from 'polylog-circuits'

export default defineCircuit({
  name: 'common-values',
  inputs: (n) => ({ x: words(n, n) }),
  build({ x }, n) {
    const sorted = x.at(sort({ key: x }).order)
    const ahead = sorted.wire(n, (lane) => lane + Number(n / 20n))
    const common = sorted.ne(previous(sorted)).and(sorted.eq(ahead))
    return { count: last(scanSum({ value: common.toWords() }).prefix.fit(19)) }
  },
  reference({ x }, n) {
    const times = new Map<number, number>()
    for (const value of x) times.set(value, (times.get(value) ?? 0) + 1)
    return { count: [...times.values()].filter((count) => 20 * count > n).length }
  },
  claims: ['pram.time <= log n', 'pram.work <= n log n'],
})
