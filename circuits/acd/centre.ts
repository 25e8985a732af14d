// Definition 38 and Lemmas 36 to 41: the centre of a mesh. One tree, on the mesh's vertices and cells, does the work of
// both the clique-sum decomposition and the internal skeletons. Each edge of the mesh is one link of that tree.
import { check, mark, module, previous, rank, scatterMin, select, sort, swapPairs } from '../../author.ts'
import type { Bits, Words } from '../../author.ts'
import { sumByLabel } from '../shared/sizes.ts'
import type { Mesh } from './meshes.ts'
import type { PlaneParts } from './parts.ts'

export interface Centre {
  /** By part: the centre if it is a vertex. An external one is a cut vertex, and an internal one has a flower. */
  readonly hub: Words
  /** By cell: whether the path may end by going round it. */
  readonly isPetal: Bits
}

const cellNode = (cell: Words): Words => cell.mul(2)
const vertexNode = (vertex: Words): Words => vertex.mul(2).add(1)

export const findCentre = module('centre', (parts: PlaneParts, mesh: Mesh, entry: Words): Centre => {
  const { tail, part } = parts
  // The link of an edge ends at the vertex of each dart, unless that is external and the dart has a cell.
  const isExternal = mesh.external.at(tail)
  const cell = mesh.cell.when(isExternal)
  const end = cellNode(cell).orElse(vertexNode(tail.when(mesh.hasDart)))
  const weight = mesh.fill.at(cell).orElse(1)
  const centre = centroid(parts, { end, weight, root: vertexNode(entry), total: mesh.weight })

  // A cell is its own petal: it is the paper's cycle, or holds its separating pair. A cut vertex needs any one cell.
  const isVertex = centre.mod(2).eq(1)
  const hub = centre.div(2).when(isVertex)
  const atHub = mesh.cell.when(tail.eq(hub.at(part)))
  const single = select(isVertex, scatterMin(hub.length, part, atHub), centre.div(2))
  return { hub, isPetal: mark(tail.length, single).or(mark(tail.length, atHub.when(isExternal.not()))) }
})

/** A tree in each part, whose links are pairs of darts. */
interface LinkedTree {
  /** By dart: the node that it leaves, or none if it is no link; and the weight of that node. */
  readonly end: Words
  readonly weight: Words
  /** By part. */
  readonly root: Words
  readonly total: Words
}

/** Proposition 37. By part: the deepest node whose subtree has more than half of the weight, by an Euler tour. */
const centroid = module('centroid', (parts: PlaneParts, tree: LinkedTree): Words => {
  const { dart, part } = parts
  const { end, root, total } = tree
  const nodes = 2n * dart.length
  const { order } = sort({ key: end })
  const theirEnd = end.at(order)
  const first = scatterMin(nodes, end, dart)
  const sibling = scatterMin(dart.length, previous(order).when(theirEnd.eq(previous(theirEnd))), order)
  const following = swapPairs(sibling.orElse(first.at(end)))
  const next = select(following.eq(first.at(root).at(part)), dart, following).when(end.isSome())

  // The tour takes up a node's weight as it arrives along the node's first link.
  const carried = tree.weight.when(end.isSome().and(dart.eq(first.at(end))))
  const { leader, steps } = rank({ next, weight: swapPairs(carried) })
  checkTree(parts, tree, carried, leader)

  const below = steps.sub(swapPairs(steps))
  const descends = below.isSome().and(below.mul(2).gt(total.at(part)))
  const arrival = swapPairs(end).when(descends)
  const isDeepest = mark(nodes, end.when(descends)).at(arrival).not()
  return scatterMin(root.length, part.when(isDeepest), arrival).orElse(root)
})

const checkTree = module(
  'check-tree',
  ({ part, arc }: PlaneParts, tree: LinkedTree, carried: Words, tour: Words): void => {
    const { end, total } = tree
    const perPart = (lanes: Bits, weight?: Words): Words => sumByLabel(total.length, part.when(lanes), weight)
    const [isLink, isNode] = [end.isSome(), carried.isSome()]
    const lemma = 'Lemma 36: the links of a mesh form a tree that has all its weight'
    check(lemma, isLink.implies(tour.eq(scatterMin(total.length, part, tour).at(part))))
    check(lemma, perPart(isLink.and(arc)).add(1).eq(perPart(isNode)).and(perPart(isNode, carried).eq(total)))
  },
)
