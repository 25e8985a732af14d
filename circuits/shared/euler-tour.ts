// Orders on rooted forests, each from one Euler tour.
import { filled, indices, interleave, module, previous, rank, scatterMin, select, sort } from '../../author.ts'
import type { Bits, SearchTree, Words } from '../../author.ts'

export interface OrderedForest {
  /** Each vertex's own number, or none if it is not in the forest. */
  readonly vertex: Words
  readonly parent: Words
  readonly firstChild: Words
  readonly nextSibling: Words
}

/** For each vertex, how many vertices of its tree come after it in the given order. */
export function countAfter(
  { vertex, parent, firstChild, nextSibling }: OrderedForest,
  order: 'preorder' | 'postorder',
): Words {
  // The tour enters v at lane 2v and leaves it at lane 2v + 1. It ends on leaving the root.
  const entering = (v: Words): Words => v.mul(2)
  const leaving = (v: Words): Words => v.mul(2).add(1)
  const next = interleave(
    entering(firstChild).orElse(leaving(vertex)),
    entering(nextSibling).orElse(leaving(parent.orElse(vertex))),
  )
  const [counted, free] = [vertex.isSome().toWords(), filled(vertex.length, 0)]
  const weight = order === 'preorder' ? interleave(counted, free) : interleave(free, counted)
  const { steps } = rank({ next, weight })
  // The steps from a lane count that lane but not the last, which is the root's in postorder.
  const after = order === 'preorder' ? steps.slice(0, vertex.length, 2).sub(1) : steps.slice(1, vertex.length, 2)
  return after.fit(vertex.length - 1n)
}

/** Orders each vertex's children by `key`, and equal keys by number. */
export function orderChildren(vertex: Words, parent: Words, key: Words): OrderedForest {
  const n = vertex.length
  const child = sort({ key: parent, tie: key }).order
  const theirParent = parent.at(child)
  const follows: Bits = theirParent.eq(previous(theirParent))
  return {
    vertex,
    parent,
    firstChild: scatterMin(n, theirParent.when(follows.not()), child),
    nextSibling: scatterMin(n, previous(child).when(follows), child),
  }
}

/** The order in which a search from `root` discovers a tree, taking each vertex's children by `key`. */
export const discoveryOrder = module('discovery-order', (root: Words, parent: Words, key: Words): SearchTree => {
  const all = indices(parent.length)
  const vertex = select(all.eq(root), all, all.when(parent.isSome()))
  const after = countAfter(orderChildren(vertex, parent, key), 'preorder')
  return { parent, order: scatterMin(parent.length, after.at(root).sub(after), vertex) }
})
