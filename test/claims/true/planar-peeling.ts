// TRUE: peels a planar graph in layers, each of the vertices with at most six live neighbours. The mean degree is below
// 6, so under 6/7 of the vertices outlive a round, and log n rounds take them all, however they are numbered.
import { defineGraphCircuit, filled, mark, repeat, scatterMin, shrinkSteps, swapPairs } from 'polylog-circuits'

export default defineGraphCircuit({
  name: 'planar-peeling',
  build({ tail }, n) {
    const other = swapPairs(tail)
    const start = { live: filled(n, 1).eq(1), layer: filled(n, 0, n) }
    const { layer } = repeat('peel', shrinkSteps(n, 6n, 7n), start, ({ live, layer }) => {
      const neighbours = other.when(live.at(other).and(live.at(tail)))
      const pastSix = repeat('drop', 6, neighbours, (rest) => rest.when(rest.ne(scatterMin(n, tail, rest).at(tail))))
      const stays = mark(n, tail.when(pastSix.isSome()))
      return { live: stays, layer: layer.add(stays.toWords()) }
    })
    return { layer }
  },
  reference({ names, arcs }) {
    const around = names.map(() => new Set<number>())
    for (const [a, b] of arcs) if (a !== b) [around[a], around[b]] = [around[a].add(b), around[b].add(a)]
    const layer = names.map(() => 0)
    for (let live = [...names.keys()], round = 0; live.length > 0; round++) {
      live = live.filter((v) => [...around[v]].filter((w) => layer[w] === round).length > 6)
      for (const v of live) layer[v]++
    }
    return { layer }
  },
  claims: ['pram.time <= log n', 'pram.work <= n log n'],
})
