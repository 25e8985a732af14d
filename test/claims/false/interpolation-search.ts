// FALSE: whether a sorted list has a key, by 2 lg lg n + 4 interpolated probes. That suits evenly spread keys, but one
// outlier makes the probes advance a lane at a time. Wrong at n = 12: key 10 in 0, 1, … 10, 9,999.
import { defineCircuit, filled, indices, last, lg, repeat, select, words } from 'polylog-circuits'

export default defineCircuit({
  name: 'interpolation-search',
  inputs: (n) => ({ list: words(n, 9999), key: words(1, 9999) }),
  build({ list, key }, n) {
    const start = { low: filled(1, 0, n), high: last(indices(n)).fit(n), found: key.isNone() }
    const { found } = repeat('probe', 2n * lg(lg(n) + 1n) + 4n, start, ({ low, high, found }) => {
      const [least, most] = [list.at(low), list.at(high)]
      const offset = key.sub(least).mul(high.sub(low)).div(most.sub(least).max(1))
      const place = low.add(offset).when(key.le(most))
      const seen = list.at(place)
      return {
        low: select(seen.lt(key), place.add(1), low),
        high: select(seen.gt(key), place.sub(1), high),
        found: found.or(seen.eq(key)),
      }
    })
    return { found }
  },
  generate(n, random) {
    const list = Array.from({ length: n }, () => random.below(10000)).toSorted((a, b) => a - b)
    return { list, key: [random.below(2) ? list[random.below(n)] : random.below(10000)] }
  },
  reference: ({ list, key }) => ({ found: list.includes(key[0]) }),
  claims: ['pram.time <= log log n'],
})
