// What Figure 1 and Theorem A.2 have in common: shortening a separator, and bridging the gap that this opens.
import { check, compactScc, filled, indices, mark, module, outTree, repeat, select } from '../../author.ts'
import { swapPairs } from '../../author.ts'
import type { Bits, Darts, Words } from '../../author.ts'
import { rangeHalves } from '../shared/bisection.ts'
import type { NumberedDarts } from '../shared/darts.ts'
import { isHeavy, lengthOf, sizeOf, treePath } from './paths.ts'

/** Disjoint strong graphs, side by side. */
export interface StrongGraphs {
  /** The edges within them. */
  readonly darts: NumberedDarts
  /** By vertex: a vertex that names its graph, and that graph's size. */
  readonly label: Words
  readonly size: Words
}

export interface Trimmed {
  /** The shortest prefix of the path that still separates. */
  readonly path: Words
  /** The heavy component that is left if the prefix is one vertex shorter. It holds that vertex. */
  readonly heavy: Bits
}

/** A binary search for the prefix, given that the whole path and the `others` form a separator. */
export function trim(graphs: StrongGraphs, path: Words, others: Bits | false): Trimmed {
  const { label } = graphs
  const n = label.length
  const start = { low: filled(n, 0, n), high: lengthOf(label, path), heavy: filled(n, false) }
  const found = repeat('trim', rangeHalves, start, ({ low, high, heavy }) => {
    const middle = low.add(high).div(2)
    const left = heavyComponent(graphs, path.lt(middle).or(others, low.eq(high)))
    const tooShort = mark(n, label.when(left)).at(label)
    return {
      low: select(tooShort, middle.add(1), low),
      high: select(tooShort, high, middle),
      heavy: select(tooShort, left, heavy),
    }
  })
  return { path: path.when(path.lt(found.low)), heavy: found.heavy }
}

/** A path within a strongly connected set of vertices (Theorem 3.1). Two heavy components meet, and so form one. */
export const bridge = module('bridge', ({ darts }: StrongGraphs, within: Bits, from: Bits, to: Bits): Words => {
  const { parent } = outTree({ root: from.and(within), ...induced(darts, within) })
  return treePath(parent, to.and(within))
})

export const checkSeparator = module('check-separator', (lemma: string, graphs: StrongGraphs, removed: Bits): void => {
  check(lemma, heavyComponent(graphs, removed).not())
})

/** Removing one path leaves no noncompact component, and removing two leaves at most one (compare Theorem 3.3). */
const heavyComponent = module('heavy-component', ({ darts, label, size }: StrongGraphs, removed: Bits): Bits => {
  const left = label.isSome().and(removed.not())
  const component = compactScc({ label: indices(label.length).when(left), ...induced(darts, left) }).least
  return isHeavy(sizeOf(component), size)
})

function induced({ tail, next, arc }: Darts, vertices: Bits): Darts {
  const inside = vertices.at(tail)
  return { tail, next, arc: arc.and(inside, swapPairs(inside)) }
}
