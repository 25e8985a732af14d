// Section 4: red and blue layers, from distances in the dual. Section 6, step 2: the innermost heavy cycle.
// No outer face is chosen: the inside of a cycle is the side without the root, which stands for the virtual cycle C0.
import { NONE, check, distance, interleave, mark, module, rank, select, swapPairs } from '../../author.ts'
import type { Bits, Words } from '../../author.ts'
import { innermostHeavyDisc, type Disc } from './discs.ts'
import type { PlaneParts } from './parts.ts'
import { onRim } from './paths.ts'
import type { Rules } from './rules.ts'

export interface Layers {
  /** By dart: the face on its right, which goes by its least dart, and that face's red and blue types. */
  readonly face: Words
  readonly red: Words
  readonly blue: Words
  /** By vertex: its red layer. The root alone has 0. */
  readonly layer: Words
  /** The innermost heavy red cycle R, at level k. At level 0 it is virtual, and the whole part is inside it. */
  readonly redDisc: Disc
  /** The cycle C: the innermost heavy blue cycle in the layer inside R, at level l. At level 0 it is R itself. */
  readonly disc: Disc
}

export const findLayers = module('layers', (parts: PlaneParts, rules: Rules): Layers => {
  const { dart, part, arc } = parts
  const face = rank({ next: swapPairs(parts.next) }).leader
  const { type: red, layer } = expandedTypes(parts, face, arc)
  check(
    'Lemma 6: the faces at a vertex have at most two types',
    dart.isSome().implies(layer.at(parts.tail).sub(red).le(1)),
  )
  const heavyRed = innermostHeavyDisc(parts, face, red, rules.share)
  const redDisc = { ...heavyRed, inside: heavyRed.inside.or(heavyRed.level.at(part).eq(0)) }

  // Definition 16: only the layer just inside R needs blue types. It holds the edges of that layer and no others (E2).
  const within = interior(parts, redDisc).at(parts.tail)
  const inLayer = within.and(swapPairs(within), red.min(swapPairs(red)).eq(redDisc.level.at(part)))
  const entersBlue = inLayer.and(arc.not())
  // E1: with its vertices expanded, the layer would lose the red cycles that touch a blue one from inside.
  const blue = rules.unrepaired ? expandedTypes(parts, face, entersBlue).type : dualTypes(parts, face, entersBlue)
  const heavyBlue = innermostHeavyDisc(parts, face, blue, rules.share)
  const inside = select(heavyBlue.level.at(part).eq(0), redDisc.inside, heavyBlue.inside)
  return { face, red, blue, layer, redDisc, disc: { ...heavyBlue, inside } }
})

/** By vertex: whether it lies strictly inside a disc. */
export function interior({ vertex, root, tail }: PlaneParts, { inside }: Disc): Bits {
  const touches = (darts: Bits): Bits => mark(vertex.length, tail.when(darts))
  return touches(inside).and(touches(onRim(inside)).not(), vertex.ne(root))
}

/** Definitions 4 and 5: distances from the faces at the root. Crossing a `costly` dart from left to right costs 1. */
const dualTypes = module('dual-types', ({ tail, part }: PlaneParts, face: Words, costly: Bits): Words => {
  const source = mark(face.length, face.when(tail.eq(part)))
  return distance({ source, tail: swapPairs(face), head: face, weight: costly.toWords() }).distance.at(face)
})

/**
 * The same in the expanded graph of Definition 3, which need not be built: its dual has one more node for each vertex,
 * which costs 1 to enter from a face and nothing to leave. That node's distance is the layer of Definition 12.
 */
const expandedTypes = module('expanded-types', (parts: PlaneParts, face: Words, costly: Bits) => {
  const nodeOf = (vertex: Words): Words => vertex.mul(2).add(1)
  const [faceNode, vertexNode] = [face.mul(2), nodeOf(parts.tail)]
  const inUse = face.isSome()
  const found = distance({
    source: mark(2n * face.length, nodeOf(parts.root)),
    tail: interleave(swapPairs(faceNode), faceNode, vertexNode),
    head: interleave(faceNode, vertexNode, faceNode),
    weight: interleave(costly.toWords().when(inUse), select(inUse, 1, NONE), select(inUse, 0, NONE)),
  }).distance
  return { type: found.at(faceNode), layer: found.at(nodeOf(parts.vertex)) }
})
