// Sep_0, the separator with no bound on its length that Corollary 1 starts from: cut one edge of a spanning tree of
// the dual. O(log n) time.
import { module, select, swapPairs, type Bits, type Words } from '../../author.ts'
import { forestOf, onDarts, type Dual } from './dual.ts'
import { atGreatestKey, checkSides, type Instances, type Separator } from './instances.ts'
import { tourOf, weightBefore } from './tour.ts'

/** A face has three neighbours, so the heaviest branch at the centre has a third of what the centre does not. */
export const sep0: Separator = module('Sep_0', (dual: Dual, instances: Instances): Bits => {
  const tree = forestOf(dual, instances.live)
  const { side } = heaviestBranch(dual, instances, { node: dual.face, tree, links: tree })
  checkSides(dual, instances, side)
  return side
})

/** A spanning tree of each instance, seen as a tree of nodes. A node is a set of faces that is connected in it. */
export interface NodeTree {
  /** By face. */
  readonly node: Words
  /** By edge: the tree, and those of its edges that join different nodes. */
  readonly tree: Bits
  readonly links: Bits
}

export interface Branch {
  /** By instance: the node at which no branch has more than half the weight, and its heaviest branch's weight. */
  readonly centre: Words
  readonly weight: Words
  /** By face: whether it is in that branch. */
  readonly side: Bits
}

export const heaviestBranch = module(
  'heaviest-branch',
  (dual: Dual, { name, weight }: Instances, { node, tree, links }: NodeTree): Branch => {
    const faces = name.length
    const tour = tourOf(dual, name, tree)
    const { owner, position } = tour
    const seat = position.at(dual.seat)
    const before = weightBefore(tour, seat, weight, faces * weight.bound)
    const total = before.at(tour.end).sub(before.at(tour.start)).at(owner)

    // Between the two darts of a tree edge, the tour goes through the subtree below it.
    const mate = swapPairs(position)
    const descends = position.lt(mate)
    const upTo = before.at(position.add(1))
    const mateUpTo = swapPairs(upTo)
    const beyond = select(descends, mateUpTo.sub(upTo), total.sub(upTo.sub(mateUpTo)))

    // The centre is the deepest node whose subtree has more than half; failing that, the root.
    const from = node.at(dual.faceOf)
    const isLink = onDarts(links)
    const entersHeavy = isLink.and(descends, beyond.mul(2).gt(total))
    const centre = atGreatestKey(faces, owner.when(entersHeavy), position, swapPairs(from)).orElse(node)
    const exit = atGreatestKey(faces, owner.when(isLink.and(from.eq(centre.at(owner)))), beyond, dual.dart)

    // The branch is the stretch of the tour from the exit to its twin, which may wrap round.
    const [leaves, returns] = [position.at(exit).at(name), mate.at(exit).at(name)]
    const side = name.isSome().and(leaves.lt(seat).xor(returns.lt(seat)).xor(returns.lt(leaves)))
    return { centre, weight: beyond.at(exit), side }
  },
)
