import type { Darts } from '../../src/definition/graph-types.ts'
import type { Bits, Words } from '../../src/language/index.ts'

/**
 * A plane multigraph, given as to `compactScc`. The promise: each connected piece of the digraph that has an arc is
 * strongly connected, and holds exactly one root.
 */
export interface OutTreeQuery extends Darts {
  /** One lane per vertex. */
  readonly root: Bits
}

/** Any spanning out-tree of each piece will do, and the solver and the expansion may well give different ones. */
export interface OutTreeAnswer {
  /** None at a root, and at a vertex with no arc. */
  readonly parent: Words
}
