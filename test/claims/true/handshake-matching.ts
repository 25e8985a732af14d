// TRUE: a maximal matching, where two free vertices pair up if each is the other's least free neighbour. The least
// vertex with a free neighbour always pairs up, so ⌊n/2⌋ rounds are enough; a path numbered in order needs them all.
import { defineGraphCircuit, indices, NONE, nothing, repeat, scatterMin, swapPairs } from 'polylog-circuits'

export default defineGraphCircuit({
  name: 'handshake-matching',
  build({ tail }, n) {
    const other = swapPairs(tail)
    const mate = repeat('round', n / 2n, nothing(n, n - 1n), (mate) => {
      const free = mate.isNone()
      const wish = scatterMin(n, tail, other.when(free.at(other))).when(free)
      return mate.orElse(wish.when(wish.at(wish).eq(indices(n))))
    })
    return { mate }
  },
  check({ mate }, { arcs }) {
    const isEdge = (u: number, v: number) => arcs.some(([a, b]) => (a === u && b === v) || (a === v && b === u))
    const isMatching = mate.every((to, v) => to === NONE || (mate[to] === v && isEdge(v, to)))
    return isMatching && arcs.every(([a, b]) => a === b || mate[a] !== NONE || mate[b] !== NONE)
  },
  claims: ['pram.time <= n', 'pram.work <= n^2'],
})
