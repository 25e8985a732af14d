// TRUE: all cheapest routes in a full table of fares, by lg n squarings in the (min, +) semiring. A route has at
// most n legs, and entries only fall, so they stay within 99 however long the route.
import { defineCircuit, lg, repeat, words } from 'polylog-circuits'

export default defineCircuit({
  name: 'min-plus-squaring',
  inputs: (n) => ({ fare: words(n * n, 99) }),
  build({ fare }, n) {
    const size = Number(n)
    const best = repeat('square', lg(n), fare, (best) => {
      const left = best.wire(n ** 3n, (lane) => Math.floor(lane / size ** 2) * size + (lane % size))
      const right = best.wire(n ** 3n, (lane) => (lane % size) * size + (Math.floor(lane / size) % size))
      return best.min(left.add(right).least(n))
    })
    return { best }
  },
  reference({ fare }, n) {
    const best = [...fare]
    for (let k = 0; k < n; k++) {
      for (let p = 0; p < n * n; p++) best[p] = Math.min(best[p], best[p - (p % n) + k] + best[k * n + (p % n)])
    }
    return { best }
  },
  claims: ['ac.depth <= log n', 'pram.work <= n^3 log n'],
})
