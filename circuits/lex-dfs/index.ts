// The textbook search, unrolled: one step forward or back in each copy. It is the baseline, and a control.
import { defineGraphCircuit, everyPlaneDigraph, filled, formatCount, lexDfsProblem, mark } from '../../author.ts'
import { nothing, repeat, scatterMin, seededFamilies, swapPairs } from '../../author.ts'
import type { SearchTree } from '../../author.ts'

/** Evaluation takes about n² operations. */
const MAX_VERTICES = 20_000

export const lexDfs = defineGraphCircuit({
  name: 'lex-dfs',
  summary: 'the sequential search, unrolled: the baseline',
  ...lexDfsProblem,
  refuse: (_, n) =>
    n > MAX_VERTICES
      ? `lex-dfs runs on up to ${formatCount(MAX_VERTICES)} vertices, not ${formatCount(n)}; use planar-dfs`
      : undefined,
  claims: [
    { claim: 'oracle.depth <= n', source: 'The sequential search takes 2n steps' },
    { claim: 'oracle.depth <= log n', role: 'control', source: 'Control: a sequential search is not shallow' },
  ],
  *samples(effort, seed) {
    yield* everyPlaneDigraph({ upTo: { quick: 3, standard: 4, exhaustive: 5 }[effort] })
    yield* seededFamilies({ sizes: effort === 'quick' ? [7, 30] : [7, 30, 100, 300], seed })
  },

  build({ tail, priority, root }, n): SearchTree {
    const head = swapPairs(tail)
    const start = {
      at: root,
      seen: mark(n, root),
      time: filled(1, 1, n),
      parent: nothing(n, n - 1n),
      order: scatterMin(n, filled(1, 0), root),
    }
    // Each tree edge is walked down once and up once.
    const { parent, order } = repeat('step', 2n * (n - 1n), start, ({ at, seen, time, parent, order }) => {
      const open = priority.when(tail.eq(at).and(seen.at(head).not()))
      const child = head.when(open.isSome().and(open.eq(open.least()))).least()
      return {
        at: child.orElse(parent.at(at)),
        seen: seen.or(mark(n, child)),
        time: time.add(child.isSome().toWords()),
        parent: parent.orElse(scatterMin(n, child, at)),
        order: order.orElse(scatterMin(n, time, child)),
      }
    })
    return { parent, order }
  },
})
