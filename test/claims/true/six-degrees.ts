// TRUE: the vertices within six arcs of the root. The search is cut off while it still grows, but the problem asks for
// six steps, and each takes constant time.
import { defineGraphCircuit, mark, repeat } from 'polylog-circuits'

export default defineGraphCircuit({
  name: 'six-degrees',
  build: ({ tail, head, root }, n) => ({
    near: repeat('step', 6, mark(n, root), (near) => near.or(mark(n, head.when(near.at(tail))))),
  }),
  reference({ names, successors, root }) {
    const steps = new Map([[root, 0]])
    for (const [v, far] of steps) for (const w of successors[v]) if (!steps.has(w)) steps.set(w, far + 1)
    return { near: names.map((_, v) => (steps.get(v) ?? Infinity) <= 6) }
  },
  claims: ['pram.time <= 1', 'pram.work <= n'],
})
