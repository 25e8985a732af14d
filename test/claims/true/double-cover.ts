// TRUE: which vertices of an edge list lie in a component with an odd cycle. That is when a vertex's two copies are
// joined in the bipartite double cover, which is one query of undirected connectivity.
import { components, concat, defineCircuit, indices, words } from 'polylog-circuits'

export default defineCircuit({
  name: 'double-cover',
  inputs: (n) => ({ u: words(n, n - 1n), v: words(n, n - 1n) }),
  build({ u, v }, n) {
    const { least } = components({ label: indices(2n * n), tail: concat(u, v), head: concat(v, u).add(n) })
    return { odd: least.slice(0, n).eq(least.slice(n, n)) }
  },
  reference({ u, v }, n) {
    const around = u.map((): number[] => [])
    u.forEach((end, edge) => around[end].push(v[edge]))
    v.forEach((end, edge) => around[end].push(u[edge]))
    const odd: boolean[] = []
    for (let start = 0; start < n; start++) {
      if (start in odd) continue
      const side = new Map([[start, false]])
      for (const [a, own] of side) for (const b of around[a]) if (!side.has(b)) side.set(b, !own)
      const clash = [...side].some(([a, own]) => around[a].some((b) => side.get(b) === own))
      for (const a of side.keys()) odd[a] = clash
    }
    return { odd }
  },
  claims: ['oracle.depth <= 1', 'pram.time <= log n'],
})
