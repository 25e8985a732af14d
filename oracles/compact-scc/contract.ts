import type { Darts } from '../../src/definition/graph-types.ts'
import type { Words } from '../../src/language/index.ts'

/**
 * A plane multigraph with a word, or none, on each vertex. An unused dart has no tail and no successor, wherever it
 * lies. An edge that runs neither way keeps its place in the embedding, and is no part of the digraph.
 *
 * The promise: each connected piece of the digraph has at most one noncompact strong component, which is one that has
 * other components of the piece in two or more of its faces. With the best choice of external face, those are the
 * components that enclose another (Kao, section 3.2).
 */
export interface CompactQuery extends Darts {
  readonly label: Words
}
