// SplitHeavyDSG (Figure 4, Lemma 5.9), on all heavy parts at once.
import { indices, module, outTree, resize, select, swapPairs, type Bits, type Words } from '../../author.ts'
import { climb, leastByLabel } from '../../oracles/routines/index.ts'
import { isInner, keepEdges, type NumberedDarts } from '../shared/darts.ts'
import { KEY, attach, type Search } from '../shared/search.ts'
import { bubbleGraphs } from './bubble.ts'
import { danglingSubgraphs } from './dangling.ts'
import { checkPath, greatestIn, joined, lengthOf, predecessors, sizeOf, treePath } from './paths.ts'
import { cycleSeparator } from './separator.ts'
import { splittingComponent } from './splitting-component.ts'

export const splitHeavyDsg = module(
  'SplitHeavyDSG',
  (graph: NumberedDarts, search: Search, heavy: Bits, limit: Words): Search => {
    const { part, darts, bubble } = heavyBubbles(graph, search, heavy)

    // Steps 2 and 3.
    const label = splittingComponent(bubble, part, limit)
    const size = sizeOf(label)
    const cycle = cycleSeparator({ darts: keepEdges(darts, isInner(darts, label)), label, size })

    // Steps 4 to 6.
    const path = pathRoundCycle(bubble, part, cycle)
    checkPath('Figure 4: the path to the cycle and round it is simple and directed', darts, part, path)
    const grown = attach(search, predecessors(darts, part, path), KEY.path)

    // Steps 7 and 8.
    const dangling = danglingSubgraphs(darts, part, path)
    const split = { ...grown, part: select(heavy, dangling.part, search.part) }
    return attach(split, dangling.parent, dangling.turn.add(1))
  },
)

/** By vertex of a heavy part: the size of the splitting component that `splitHeavyDsg` would cut. */
export function splittingSize(graph: NumberedDarts, search: Search, heavy: Bits, limit: Words): Words {
  const { part, bubble } = heavyBubbles(graph, search, heavy)
  return greatestIn(part, sizeOf(splittingComponent(bubble, part, limit)))
}

interface HeavyParts {
  readonly part: Words
  /** The edges that touch them. */
  readonly darts: NumberedDarts
  readonly bubble: NumberedDarts
}

function heavyBubbles(graph: NumberedDarts, search: Search, heavy: Bits): HeavyParts {
  const part = search.part.when(heavy)
  const atHeavy = heavy.at(graph.tail)
  const darts = keepEdges(graph, atHeavy.or(swapPairs(atHeavy)))
  const head = swapPairs(darts.tail)
  const isDangling = darts.tail.isSome().and(search.parent.when(heavy).at(head).eq(darts.tail))
  return { part, darts, bubble: bubbleGraphs(darts, part, isDangling) }
}

/** From the part's root to a vertex of the cycle that is shallowest in a spanning tree (Lemma 5.1), and once round. */
const pathRoundCycle = module('path-round-cycle', ({ tail, next, arc }: NumberedDarts, part: Words, cycle: Words) => {
  const n = part.length
  const vertex = indices(n)
  // The hub's one arc leads to the root, so the hub is a leaf.
  const tree = outTree({ root: resize(part.eq(vertex), 2n * n), tail, next, arc })
  const parent = resize(tree.parent, n).fit(n - 1n)
  const { depth } = climb(vertex, parent)
  const isEntry = leastByLabel(n, part.when(cycle.isSome()), depth, vertex)
  const entry = greatestIn(part, cycle.when(isEntry))
  const fromEntry = cycle.sub(entry).orElse(cycle.add(lengthOf(part, cycle)).sub(entry))
  return joined(part, treePath(parent, isEntry, depth), fromEntry)
})
