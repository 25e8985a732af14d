// FALSE: each vertex's distance to one of degree at most 6, in three rounds, since a planar graph has many of those.
// They may all be far away. Wrong at n = 232: four rings of the tiling with seven triangles round each vertex.
import { defineGraphCircuit, filled, indices, mark, repeat, scatterMin } from 'polylog-circuits'

export default defineGraphCircuit({
  name: 'nearest-light-vertex',
  build({ tail, next }, n) {
    const other = tail.wire(tail.length, (dart) => dart ^ 1)
    const turns = [next]
    while (turns.length < 6) turns.push(next.at(turns[turns.length - 1]))
    const heavy = mark(n, tail.when(turns.map((dart) => dart.ne(indices(tail.length))).reduce((a, b) => a.and(b))))
    const start = filled(n, 0, n).when(heavy.not())
    return { steps: repeat('step', 3, start, (steps) => steps.min(scatterMin(n, other, steps.at(tail).add(1)))) }
  },
  reference({ names, arcs }) {
    const around = names.map(() => new Set<number>())
    for (const [u, v] of arcs) around[u].add(v)
    for (const [u, v] of arcs) around[v].add(u)
    const steps = new Map([...around.keys()].filter((v) => around[v].size <= 6).map((v) => [v, 0]))
    for (const [v, far] of steps) for (const u of around[v]) if (!steps.has(u)) steps.set(u, far + 1)
    return { steps: names.map((_, v) => steps.get(v) ?? -1) }
  },
  claims: ['pram.time <= 1'],
})
