// Merges strongly connected sets of vertices, the blobs, along strongly connected families of arcs, in O(log n) steps.
import { filled, indices, interleave, mark, module, previous, scatterMax } from '../../src/language/index.ts'
import { scatterMin, select, smaller, swapPairs } from '../../src/language/index.ts'
import type { Words } from '../../src/language/index.ts'
import { spanningForest } from '../components/index.ts'
import { rank } from '../rank/index.ts'
import { climb, leastByLabel, reroot } from '../routines/trees.ts'
import { scanSum } from '../scan/index.ts'
import { sort } from '../sort/index.ts'

/** An out-tree and an in-tree of each set. Both are rooted at its centre, where they are none. */
export interface TreePair {
  readonly parent: Words
  readonly successor: Words
}

/** A family's nodes are occurrences of blobs. A link into a node follows the node's arc, or stays within one blob. */
export interface Families extends TreePair {
  /** Each node's own number; none in a lane that is no node. */
  readonly node: Words
  /** The centre of its family. */
  readonly family: Words
}

/** By node: the ends of its arc. The node stands for the blob of the head. */
export interface NodeArcs {
  readonly from: Words
  readonly to: Words
}

export const merge = module('merge', (blobs: TreePair, families: Families, { from, to }: NodeArcs): TreePair => {
  const n = blobs.parent.length
  const vertex = indices(n)
  const { node, family } = families
  const blob = climb(vertex, blobs.parent).root.at(to.when(node.isSome()))
  const { isRoot, turn } = rootFamilies(node, blob, family, n)

  // Each blob takes the link of its first node, which leads to a blob with an earlier one. So no cycle forms.
  const firstLinks = (tree: Words, opposite: Words): Words => {
    const link = reroot(node, tree, opposite, isRoot)
    return link.when(leastByLabel(n, blob, turn, climb(node, link).depth, node))
  }
  const entering = firstLinks(families.parent, families.successor).isSome()
  const leaving = firstLinks(families.successor, families.parent)

  const hang = (tree: Words, opposite: Words, inside: Words, outside: Words): Words =>
    scatterMin(n, inside, outside).orElse(reroot(vertex, tree, opposite, mark(n, inside)))
  return {
    parent: hang(blobs.parent, blobs.successor, to.when(entering), from),
    successor: hang(blobs.successor, blobs.parent, from.at(leaving), to.at(leaving)),
  }
})

/**
 * Roots a spanning forest of the graph in which each node joins its blob to its family. By node: whether it joins its
 * family to that family's parent, and its family's turn in an order that puts ancestors first.
 */
const rootFamilies = module('root-families', (node: Words, blob: Words, family: Words, blobs: bigint) => {
  const nodes = node.length
  const ends = [blob.mul(2), family.mul(2).add(1)]
  const { forest } = spanningForest({ tail: ends[0], head: ends[1] })

  // A family that is a leaf joins nothing, and gets no turn. That leaves fewer than two edges for each blob.
  const owner = family.when(forest)
  const joins = forest.and(
    scatterMin(nodes, owner, node)
      .lt(scatterMax(nodes, owner, node))
      .at(family),
  )
  const edges = smaller(nodes, 2n * blobs)
  const nodeOf = scatterMin(edges, scanSum({ value: joins.toWords() }).prefix.sub(1).when(joins), node)
  const tour = swapPairs(anyRotation(interleave(...ends.map((end) => end.at(nodeOf)))))

  // A tour begins with its least dart, which is even, and so at a blob.
  const toGo = rank({ next: tour }).steps.at(tour)
  const [down, up] = [toGo.slice(0, edges, 2), toGo.slice(1, edges, 2)]
  const root = nodeOf.when(up.lt(down))
  const turn = scatterMin(nodes, family.at(root), filled(1, down.bound).sub(down))
  return { isRoot: mark(nodes, root), turn: turn.at(family) }
})

/** Links the darts with each tail into a cycle. */
function anyRotation(tail: Words): Words {
  const { order } = sort({ key: tail })
  const theirTail = tail.at(order)
  const greatest = scatterMax(tail.bound + 1n, theirTail, order).at(theirTail)
  return scatterMin(tail.length, order, select(theirTail.eq(previous(theirTail)), previous(order), greatest))
}
