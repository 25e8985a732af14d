// FALSE: components, by hooking each tree to its least neighbour and flattening, in lg lg n + 2 phases. A path takes
// lg n if every other vertex is a local minimum at each phase: numbered in bit-reversed order, it fails from n = 33.
import { defineGraphCircuit, indices, lg, repeat, scatterMin, swapPairs } from 'polylog-circuits'

export default defineGraphCircuit({
  name: 'hook-and-flatten',
  build({ tail }, n) {
    const leader = repeat('phase', lg(lg(n) + 1n) + 2n, indices(n), (own) => {
      const ends = own.at(tail)
      const hooked = own.min(scatterMin(n, ends, swapPairs(ends)))
      return repeat('flatten', lg(n), hooked, (up) => up.at(up))
    })
    return { leader }
  },
  reference({ names, arcs }) {
    let leader = names.map((_, v) => v)
    for (const [a, b] of arcs) {
      const [low, high] = [Math.min(leader[a], leader[b]), Math.max(leader[a], leader[b])]
      if (low !== high) leader = leader.map((own) => (own === high ? low : own))
    }
    return { leader }
  },
  claims: ['pram.time <= log n log log n'],
})
