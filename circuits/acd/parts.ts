// A part is one subproblem: a rooted digraph. All parts of a level share the same vectors, and go by their roots.
import { indices, interleave, module, rank, reach, scatterMax, scatterMin, scc, select } from '../../author.ts'
import { swapPairs } from '../../author.ts'
import type { Bits, GraphInputs, Words } from '../../author.ts'
import { dartNumbers, isInner, type NumberedDarts } from '../shared/darts.ts'
import { copyGroups, groupBy, laneIn, type Copies, type Groups } from './copies.ts'

/** Digraphs side by side. */
export interface Digraphs {
  /** By vertex: its own number, and the root of its part. None in a lane that is not in use. */
  readonly vertex: Words
  readonly root: Words
  readonly tail: Words
  readonly head: Words
}

export interface Parts extends Digraphs {
  /** The vertices and the arcs of each part. */
  readonly vertices: Groups
  readonly arcs: Groups
  /** No part has more vertices than this. */
  readonly most: bigint
}

/**
 * Plane parts, each all reachable from its root. Every arc is an edge of its own: an even dart that runs its way, and
 * the odd one after it. `next` turns counterclockwise, and `tail` and `head` are by dart.
 */
export interface PlaneParts extends Parts, NumberedDarts {
  /** By dart: the root of its part. */
  readonly part: Words
}

export function planeParts(vertex: Words, root: Words, darts: NumberedDarts, most: bigint): PlaneParts {
  const part = root.at(darts.tail)
  const [vertices, arcs] = [groupBy(root.length, root), groupBy(root.length, part.when(darts.arc))]
  return { vertex, root, ...darts, head: swapPairs(darts.tail), part, vertices, arcs, most }
}

/** What the root reaches, as one part. Input dart d becomes arc 2d, and a two-way edge a clockwise digon. */
export const wholeGraph = module('whole-graph', (input: GraphInputs, n: bigint): PlaneParts => {
  const head = swapPairs(input.tail)
  const root = reach({
    label: scatterMin(n, input.root, input.root),
    tail: input.tail,
    head: head.when(input.arc),
  }).least
  const kept = input.arc.and(isInner(input, root))

  // Where an input dart was, the arc that comes in is followed by the arc that goes out.
  const leaving = dartNumbers(input).mul(2)
  const arriving = leaving.add(1)
  const dart = interleave(leaving, arriving)
  const next = interleave(swapPairs(arriving).at(input.next), swapPairs(leaving))
  const keep = interleave(kept, kept)
  const darts = {
    dart: dart.when(keep),
    tail: interleave(input.tail, head).when(keep),
    next: nextKept({ dart, next }, keep),
    arc: keep.and(dart.mod(2).eq(0)),
  }
  return planeParts(indices(n).when(root.isSome()), root, darts, n)
})

/** The rotation that is left when only some darts are kept. */
export function nextKept({ dart, next }: Pick<NumberedDarts, 'dart' | 'next'>, keep: Bits): Words {
  return rank({ next: select(keep, dart, next) }).leader.at(next.when(keep))
}

/** Whole parts, copied without their rotations. */
export interface CopiedParts extends Digraphs {
  readonly vertices: Copies
  readonly arcs: Copies
}

/** Gives each owner a copy of the part that it wants. No part is wanted more often than it has vertices. */
export const copyParts = module('copy-parts', (parts: Parts, owners: Words, wanted: Words): CopiedParts => {
  const vertices = copyGroups(parts.vertices, owners, wanted, parts.vertex.length * parts.most)
  const arcs = copyGroups(parts.arcs, owners, wanted, parts.tail.length * parts.most)
  return {
    vertices,
    arcs,
    vertex: vertices.lane,
    root: laneIn(vertices, owners, wanted).at(vertices.owner),
    tail: laneIn(vertices, arcs.owner, parts.tail.at(arcs.original)),
    head: laneIn(vertices, arcs.owner, parts.head.at(arcs.original)),
  }
})

/** The strong components left by deleting the vertices that have a `position`. Each goes by its least vertex. */
export function componentsOffPath({ vertex, tail, head }: Digraphs, position: Words, arc?: Bits): Words {
  const offPath = position.isNone()
  const usable = offPath.at(tail).and(arc ?? true)
  return scc({ label: vertex.when(offPath), tail: tail.when(usable), head }).least
}

/** By part: the least `item` among the lanes of that part whose `key` is greatest. A key of none is left out. */
export function withGreatest({ root }: Digraphs, part: Words, key: Words, item: Words): Words {
  const greatest = scatterMax(root.length, part, key)
  return scatterMin(root.length, part.when(key.isSome().and(key.eq(greatest.at(part)))), item)
}
