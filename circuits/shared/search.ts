import { select, type Bits, type Words } from '../../author.ts'

/** A depth-first search under way, by vertex. */
export interface Search {
  /** Names the vertex's subproblem by its root, which reaches all of it. None once the vertex is placed. */
  readonly part: Words
  /** Set for a placed vertex, and for the root of a part. */
  readonly parent: Words
  /** Orders siblings. Those with equal keys go by number. */
  readonly key: Words
}

/** The search first goes on along a path, then jumps back to it, and last enters what dangles from it. */
export const KEY = { path: 0, jump: 1, dangling: 2 } as const

/** Gives some vertices their parents. Those for which `parent` is none stay as they are. */
export function attach(search: Search, parent: Words, key: Words | number): Search {
  const attached: Bits = parent.isSome()
  return { ...search, parent: parent.orElse(search.parent), key: select(attached, key, search.key) }
}
