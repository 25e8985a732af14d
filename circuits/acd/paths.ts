// Directed paths from the roots. Each is found by giving vertices successors and following them, which stops of
// itself before a vertex that it has already used: so a path that meets a cycle goes round it once.
import { distance, module, scatterMin, select, swapPairs, type Bits, type Words } from '../../author.ts'
import { shortestTree } from '../shared/shortest-tree.ts'
import type { Digraphs, PlaneParts } from './parts.ts'

export interface Paths {
  /** By vertex: how far along its part's path it lies, or none. */
  readonly position: Words
  readonly successor: Words
}

export const follow = module('follow', ({ vertex, root }: Digraphs, successor: Words): Paths => {
  const source = vertex.isSome().and(vertex.eq(root))
  return { position: distance({ source, tail: vertex, head: successor }).distance, successor }
})

/** Keeps each path up to the position `turn`, given by vertex, and goes on by `onward`. A turn of none keeps it all. */
export function divert(graph: Digraphs, { position, successor }: Paths, turn: Words, onward: Words): Paths {
  return follow(graph, select(position.lt(turn), successor, onward))
}

/** By vertex: its successor on a shortest path of `usable` arcs to the targets. None at a target, or with no path. */
export function towards(parts: PlaneParts, usable: Bits, target: Bits): Words {
  return parts.tail.at(shortestTree(parts, swapPairs(usable), target).treeDart)
}

/** Whether an edge lies on the rim of a region. `inside` says of each dart whether the face on its right is in it. */
export function onRim(inside: Bits): Bits {
  return inside.xor(swapPairs(inside))
}

/** By vertex: its successor on the rim of a region, which is a directed cycle. */
export function alongRim({ vertex, tail, head, arc }: PlaneParts, inside: Bits): Words {
  return scatterMin(vertex.length, tail.when(arc.and(onRim(inside))), head)
}
