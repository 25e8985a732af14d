// TRUE: each vertex's distance to one of degree below 12 in a planar graph, by lg n rounds of plain search. A ball of
// hubs B has 6|B| edges or more, so by Euler's formula the next ball is over twice as large.
import { defineGraphCircuit, filled, indices, lg, mark, repeat, scatterMin } from 'polylog-circuits'

export default defineGraphCircuit({
  name: 'escape-from-hubs',
  build({ tail, next }, n) {
    const other = tail.wire(tail.length, (dart) => dart ^ 1)
    const turns = [next]
    while (turns.length < 11) turns.push(next.at(turns[turns.length - 1]))
    const hub = mark(n, tail.when(turns.map((dart) => dart.ne(indices(tail.length))).reduce((a, b) => a.and(b))))
    const start = filled(n, 0, lg(n)).when(hub.not())
    return { steps: repeat('step', lg(n), start, (steps) => steps.min(scatterMin(n, other, steps.at(tail).add(1)))) }
  },
  reference({ names, arcs }) {
    const around = names.map(() => new Set<number>())
    for (const [u, v] of arcs) around[u].add(v)
    for (const [u, v] of arcs) around[v].add(u)
    const steps = new Map([...around.keys()].filter((v) => around[v].size < 12).map((v) => [v, 0]))
    for (const [v, far] of steps) for (const u of around[v]) if (!steps.has(u)) steps.set(u, far + 1)
    return { steps: names.map((_, v) => steps.get(v) ?? -1) }
  },
  claims: ['pram.time <= log n'],
})
