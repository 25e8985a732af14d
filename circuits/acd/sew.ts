// Section 7, steps 2, 4 and 5: sew the path and the trees of the components into one DFS tree.
import { filled, module, nothing, scatterMin, select, type Words } from '../../author.ts'
import { countAfter, orderChildren } from '../shared/euler-tour.ts'
import { laneIn, type Copies } from './copies.ts'
import { enteringArcs } from './entries.ts'
import type { PlaneParts } from './parts.ts'

/** A DFS tree of each part, by vertex. The level above depends on the order as well as on the parents. */
export interface Trees {
  readonly parent: Words
  readonly preorder: Words
}

export interface Level {
  readonly parts: PlaneParts
  /** By vertex: its position on the separator, or else its strong component in the rest. */
  readonly position: Words
  readonly component: Words
}

/** The trees of the next level, in the copies that this level's vertices own. */
export interface Solved {
  readonly copies: Copies
  readonly trees: Trees
}

export const sew = module('up', ({ parts, position, component }: Level, solved?: Solved): Trees => {
  const { vertex, root, tail, head, arc, most } = parts
  const onPath = position.isSome()

  // The path is one more node, which tries the arcs of its last vertex first: that gives the sets R′(vᵢ) of step 2,
  // and keeps their searches off the path (E5). Any other node tries its arcs in its entry's preorder (E6).
  const fromTheEnd = filled(1, most - 1n).sub(position)
  const turn = (entry: Words, member: Words): Words =>
    fromTheEnd
      .at(member)
      .orElse(inTreeOf(solved, entry, member).preorder)
      .orElse(0)
  const entering = enteringArcs(parts, { node: select(onPath, root, component), turn })

  const entry = head.at(entering)
  const isEntry = vertex.eq(entry)
  const inner = inTreeOf(solved, entry, vertex)
  const onward = arc.and(onPath.at(head), position.at(tail).add(1).eq(position.at(head)))
  const alongPath = scatterMin(vertex.length, head.when(onward), tail)
  const parent = select(isEntry, tail.at(entering), inner.parent).orElse(alongPath)

  // A vertex goes on along the path, then enters other components in the order of its arcs, then searches its own.
  const afterAllArcs = 6n * most
  const key = select(onPath, 0, select(isEntry, parts.arcs.place.at(entering), inner.preorder.add(afterAllArcs)).add(1))
  return { parent, preorder: preorderOf(parts, parent, key) }
})

/** Where `member` stands in the tree prepared for `entry`. None if the component is a single vertex. */
function inTreeOf(solved: Solved | undefined, entry: Words, member: Words): Trees {
  if (!solved) return { parent: nothing(member.length), preorder: nothing(member.length) }
  const { copies, trees } = solved
  const lane = laneIn(copies, entry, member)
  return { parent: copies.original.at(trees.parent.at(lane)), preorder: trees.preorder.at(lane) }
}

const preorderOf = module('preorder', ({ vertex, root, most }: PlaneParts, parent: Words, key: Words): Words => {
  const after = countAfter(orderChildren(vertex, parent, key), 'preorder')
  return after
    .at(root)
    .sub(after)
    .fit(most - 1n)
})
