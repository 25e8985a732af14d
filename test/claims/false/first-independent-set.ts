// FALSE: the lexicographically first maximal independent set, from the lower triangle of a matrix, in lg² n rounds.
// That bound is for a random order of the vertices. Wrong at n = 99: the path 0, 1, 2, … settles two in a round.
import { bits, defineCircuit, indices, larger, lg, repeat, type Bits } from 'polylog-circuits'

export default defineCircuit({
  name: 'first-independent-set',
  inputs: (n) => ({ edge: bits(n * n) }),
  build({ edge }, n) {
    const size = Number(n)
    const earlier = edge.wire(n * n, (lane) => (lane % size < Math.floor(lane / size) ? lane : -1))
    const follows = (set: Bits) => earlier.and(set.wire(n * n, (lane) => lane % size)).any(n)
    const start = { chosen: indices(n).isNone(), open: indices(n).isSome() }
    const { chosen } = repeat('choose', larger(1n, lg(n) ** 2n), start, ({ chosen, open }) => {
      const joins = open.and(follows(open).not())
      return { chosen: chosen.or(joins), open: open.and(joins.not(), follows(joins).not()) }
    })
    return { chosen }
  },
  reference({ edge }, n) {
    const chosen: boolean[] = []
    for (let v = 0; v < n; v++) chosen.push(!chosen.some((isIn, u) => isIn && edge[v * n + u]))
    return { chosen }
  },
  claims: ['ac.depth <= log^2 n'],
})
