// Kao, "Planar strong connectivity helps in parallel depth-first search": a DFS tree of a strong plane digraph in
// O(log⁵ n) time. Three nested loops give three of the five factors, and the cited strong components the other two.
import { check, checkAtMost, defineGraphCircuit, dfsProblem, indices, nothing, probe, repeat } from '../../author.ts'
import type { Bits, SearchTree, Shrinking, Words } from '../../author.ts'
import { dartNumbers, type NumberedDarts } from '../shared/darts.ts'
import { discoveryOrder } from '../shared/euler-tour.ts'
import type { Search } from '../shared/search.ts'
import { claims } from './claims.ts'
import { findings } from './findings.ts'
import { isHeavy, sizeOf } from './paths.ts'
import { samples } from './samples.ts'
import { splitHeavyDsg, splittingSize } from './split.ts'
import { unlessStrong } from './strong.ts'

export const kaoDfs = defineGraphCircuit({
  name: 'kao-dfs',
  summary: 'a DFS tree of a strongly connected planar digraph, in O(log⁵ n) time on a PRAM',
  ...dfsProblem,
  refuse: unlessStrong,
  processors: 'n / log n',
  claims,
  samples,
  findings,

  build({ root, tail, next, arc }, n): SearchTree {
    // Theorem 5.12: a strong graph is a bubble graph, and so the first part.
    const search = { part: root.spread(n), parent: nothing(n, n - 1n), key: nothing(n, n) }
    const { parent, key } = computeDfsTree({ tail, next, arc, dart: dartNumbers({ tail }) }, search)
    return discoveryOrder(root, parent, key)
  },
})

/** Figure 6 and Theorem 5.11. Each copy is one level of the recursion, on all its parts at once. */
function computeDfsTree(darts: NumberedDarts, start: Search): Search {
  const n = start.part.length
  const partsShrink: Shrinking<Search> = {
    lemma: 'Theorem 5.11: a level takes a third off each part',
    measure: ({ part }) => sizeOf(part),
    shrinks: [2, 3],
    until: 1,
  }
  const done = repeat('ComputeDFSTree', partsShrink, start, (search) => {
    const grown = computePartialTree(darts, search)
    // A part of one vertex already hangs from its dangling arc.
    const next = { ...grown, part: grown.part.when(sizeOf(grown.part).gt(1)) }
    probe('first path', search.part.isSome().and(grown.part.isNone()))
    probe('part', next.part)
    probe('parent', next.parent)
    return next
  })
  check('Theorem 5.11: no part of two vertices is left', done.part.isNone().or(done.part.eq(indices(n))))
  return done
}

/** Figure 5 and Lemma 5.10: splits heavy parts until none has over 2/3 of the part that it came from. */
function computePartialTree(darts: NumberedDarts, start: Search): Search {
  const limit = sizeOf(start.part)
  const inHeavyPart = (part: Words): Bits => isHeavy(sizeOf(part), limit)
  const splittingShrinks: Shrinking<Search> = {
    lemma: 'Lemma 5.9: the splitting component loses a third',
    measure: (search) => splittingSize(darts, search, inHeavyPart(search.part), limit),
    shrinks: [2, 3],
  }
  const done = repeat('ComputePartialTree', splittingShrinks, start, (search) =>
    splitHeavyDsg(darts, search, inHeavyPart(search.part), limit),
  )
  checkAtMost('Lemma 5.10: no dangling subgraph is heavy', sizeOf(done.part), limit.mul(2).div(3))
  return done
}
