// FALSE: Luby's maximal independent set, with a fixed hash of each vertex in place of random priorities. A path whose
// vertices are numbered so that their hashes rise along it takes n/2 rounds, not O(log n), and fails from n = 29.
import { defineGraphCircuit, indices, lg, mark, repeat, scatterMin, swapPairs } from 'polylog-circuits'

export default defineGraphCircuit({
  name: 'hashed-luby',
  build({ tail }, n) {
    const [vertex, other] = [indices(n), swapPairs(tail)]
    const priority = vertex.mul(633).mod(1024).mul(n).add(vertex)
    const start = { live: vertex.isSome(), chosen: vertex.isNone() }
    const { chosen } = repeat('round', 2n * lg(n) + 4n, start, ({ live, chosen }) => {
      const joins = live.and(priority.lt(scatterMin(n, tail, priority.when(live).at(other))))
      const beaten = mark(n, other.when(joins.at(tail)))
      return { live: live.and(joins.not(), beaten.not()), chosen: chosen.or(joins) }
    })
    return { chosen }
  },
  check({ chosen }, { arcs }) {
    const covered = new Set(arcs.flatMap(([a, b]) => (chosen[a] || chosen[b] ? [a, b] : [])))
    return arcs.every(([a, b]) => a === b || !(chosen[a] && chosen[b])) && chosen.every((is, v) => is || covered.has(v))
  },
  claims: ['pram.time <= log n'],
})
