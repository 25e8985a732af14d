// TRUE: binary search for the first lane of a sorted list that is not below the key. There are n + 1 answers and each
// step halves them, so lg(n + 1) steps are exactly enough.
import { defineCircuit, filled, lg, repeat, select, words } from 'polylog-circuits'

export default defineCircuit({
  name: 'insertion-point',
  inputs: (n) => ({ list: words(n, 4n * n), key: words(1, 4n * n) }),
  build({ list, key }, n) {
    const { low } = repeat('halve', lg(n + 1n), { low: filled(1, 0, n), high: filled(1, n, n) }, ({ low, high }) => {
      const middle = low.add(high).div(2)
      const below = list.at(middle).lt(key)
      return { low: select(below, middle.add(1), low), high: select(below, high, middle) }
    })
    return { place: low }
  },
  generate: (n, random) => ({
    list: Array.from({ length: n }, () => random.below(4 * n + 1)).sort((a, b) => a - b),
    key: [random.below(4 * n + 1)],
  }),
  refuse: ({ list }) => (list.some((value, i) => value < list[i - 1]) ? 'the list is not sorted' : undefined),
  reference: ({ list, key }) => ({ place: list.filter((value) => value < key[0]).length }),
  claims: ['pram.time <= log n'],
})
