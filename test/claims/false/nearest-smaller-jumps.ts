// FALSE: the nearest smaller value to the left, by 4 lg n rounds of pointer jumping. A pointer that has settled stops
// doubling, and others then cross it one at a time. Wrong at n = 22: 1, 2, … 21, 0.
import { defineCircuit, indices, lg, previous, repeat, select, words } from 'polylog-circuits'

export default defineCircuit({
  name: 'nearest-smaller-jumps',
  inputs: (n) => ({ x: words(n, n) }),
  build({ x }, n) {
    const left = repeat('jump', 4n * lg(n), previous(indices(n)), (left) =>
      select(x.at(left).lt(x), left, left.at(left)),
    )
    return { left }
  },
  reference: ({ x }) => ({ left: x.map((own, i) => x.slice(0, i).findLastIndex((other) => other < own)) }),
  claims: ['pram.time <= log n'],
})
