// TRUE: sorts a list in which no key is more than three lanes from its place in stable order. Two keys out of order are
// then at most five apart, so a window of five each way gives every rank.
import { defineCircuit, indices, scatterMin, words } from 'polylog-circuits'

const order = (x: readonly number[]) => [...x.keys()].toSorted((i, j) => x[i] - x[j])

export default defineCircuit({
  name: 'nearly-sorted',
  inputs: (n) => ({ x: words(n, 4n * n) }),
  build({ x }, n) {
    let place = indices(n)
    for (let gap = 1; gap <= 5; gap++) {
      const [later, earlier] = [gap, -gap].map((shift) => x.wire(n, (lane) => lane + shift))
      place = place.add(later.lt(x).toWords()).sub(earlier.orElse(0).gt(x).toWords())
    }
    return { sorted: scatterMin(n, place, x) }
  },
  generate: (n, random) => ({ x: Array.from({ length: n }, (_, i) => i + random.below(Math.min(5, 3 * n))) }),
  refuse: ({ x }) => (order(x).every((from, to) => x[from] >= 0 && Math.abs(from - to) <= 3) ? undefined : 'too far'),
  reference: ({ x }) => ({ sorted: x.toSorted((a, b) => a - b) }),
  claims: ['pram.time <= 1', 'pram.work <= n'],
})
