// Forests given by pointers. In each function, `lane` holds the lanes' own numbers.
import { scatterMin, select, type Bits, type Size, type Words } from '../../src/language/index.ts'
import { rank } from '../rank/index.ts'
import { onWalks } from './pointers.ts'

/** The root of each lane's tree, and how far away it is. */
export function climb(lane: Words, link: Words): { root: Words; depth: Words } {
  const { leader, steps } = rank({ next: link.orElse(lane) })
  return { root: leader, depth: steps }
}

/**
 * Moves the root of each out-tree to the lane in `roots`, if it has one there. `opposite` is an in-tree to the old root:
 * its path from the new root overrides the parents along it. The same serves with the two kinds of tree exchanged.
 */
export function reroot(lane: Words, tree: Words, opposite: Words, roots: Bits): Words {
  const onPath = onWalks(opposite, roots)
  return select(onPath, scatterMin(lane.length, opposite.when(onPath), lane), tree)
}

/** Of the lanes with each label, those whose keys are lexicographically least. A key of none rules its lane out. */
export function leastByLabel(labels: Size, label: Words, ...keys: Words[]): Bits {
  const narrow = (left: Words, key: Words): Words =>
    left.when(key.isSome().and(key.eq(scatterMin(labels, left, key).at(left))))
  return keys.reduce(narrow, label).isSome()
}
