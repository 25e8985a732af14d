// The walk round a spanning tree of the dual. It follows the embedding, and meets every dart of the tree's faces once.
import { concat, filled, module, rank, scanSum, scatterMin, select, swapPairs } from '../../author.ts'
import type { Bits, Words } from '../../author.ts'
import { sideBySide } from '../shared/darts.ts'
import { onDarts, type Dual } from './dual.ts'

/** The tours of all trees, side by side. */
export interface Tour {
  /** By dart: the root of its tree, and its place in the tours. */
  readonly owner: Words
  readonly position: Words
  /** By root: the first position of its tour, and the one after the last. */
  readonly start: Words
  readonly end: Words
}

/** `root` is by face, and none off the trees; `tree` is by edge. A tour starts at its root's least dart. */
export const tourOf = module('tour', ({ dart, faceOf, turn, face, seat }: Dual, root: Words, tree: Bits): Tour => {
  const owner = root.at(faceOf)
  const following = select(onDarts(tree), swapPairs(turn), turn)
  const closesTour = following.eq(seat.at(owner))
  const toGo = rank({ next: select(closesTour, dart, following).when(owner.isSome()) }).steps
  const { start, end } = sideBySide(toGo.at(seat.when(root.eq(face))).add(1), dart.length)
  return { owner, position: end.sub(1).at(owner).sub(toGo), start, end }
})

/** Puts each weight at its place in the tours. Gives, for each position and one more, the weight before it. */
export const weightBefore = module('weigh', ({ position }: Tour, place: Words, weight: Words, most: bigint): Words => {
  const { prefix } = scanSum({ value: scatterMin(position.length, place, weight) })
  return concat(filled(1, 0), prefix.fit(most))
})
