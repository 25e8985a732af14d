// FALSE: the 3-core of a planar graph, by removing vertices of degree below 3 for about 2√n rounds, as suits a grid.
// A strip of triangles loses only its two ends in a round. Wrong at n = 50: i joined to i + 1 and i + 2.
import { ceilDiv, defineGraphCircuit, lg, mark, repeat, scatterMax, scatterMin } from 'polylog-circuits'

export default defineGraphCircuit({
  name: 'three-core',
  build({ tail }, n) {
    const other = tail.wire(tail.length, (dart) => dart ^ 1)
    const core = repeat('peel', 2n * 2n ** ceilDiv(lg(n), 2n) + 8n, mark(n, tail), (alive) => {
      const from = tail.when(alive.at(tail).and(alive.at(other)))
      const [least, most] = [scatterMin(n, from, other), scatterMax(n, from, other)]
      return mark(n, from.when(other.gt(least.at(from)).and(other.lt(most.at(from)))))
    })
    return { core }
  },
  reference({ names, arcs }) {
    const around = names.map(() => new Set<number>())
    for (const [u, v] of arcs) around[u].add(v)
    for (const [u, v] of arcs) around[v].add(u)
    const gone = new Set([...around.keys()].filter((v) => around[v].size < 3))
    for (const v of gone) for (const u of around[v]) if (around[u].delete(v) && around[u].size < 3) gone.add(u)
    return { core: names.map((_, v) => !gone.has(v)) }
  },
  claims: ['pram.time <= sqrt n'],
})
