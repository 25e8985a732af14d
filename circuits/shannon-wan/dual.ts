// The dual of a triangulation. Every step works there: a set of faces that is connected, and whose complement is
// too, is bounded by a simple cycle.
import { components, indices, interleave, module, scanSum, scatterMin, spanningForest } from '../../author.ts'
import { swapPairs } from '../../author.ts'
import type { Bits, Darts, Words } from '../../author.ts'

/** There are f = 2n − 4 faces and 3f darts. Darts 2e and 2e + 1 form edge e. */
export interface Dual {
  /** By dart: its own number, the face that it borders, and the next dart round that face. */
  readonly dart: Words
  readonly faceOf: Words
  readonly turn: Words
  /** By edge: the faces of its two darts. */
  readonly left: Words
  readonly right: Words
  /** By face: its own number, its least dart, and its three edges. */
  readonly face: Words
  readonly seat: Words
  readonly edges: readonly Words[]
}

export const dualOf = module('dual', ({ next }: Pick<Darts, 'next'>): Dual => {
  const faces = next.length / 3n
  const dart = indices(next.length)
  const turn = swapPairs(next)
  const least = dart.min(turn).min(turn.at(turn))
  const seatsUpTo = scanSum({ value: least.eq(dart).toWords() }).prefix
  const faceOf = seatsUpTo
    .at(least)
    .sub(1)
    .fit(faces - 1n)
  const seat = scatterMin(faces, faceOf, dart)
  const second = turn.at(seat)
  const [left, right] = endsOf(faceOf)
  const edges = [seat, second, turn.at(second)].map((side) => side.div(2))
  return { dart, faceOf, turn, left, right, face: indices(faces), seat, edges }
})

/** A vector by dart, as two by edge. */
export function endsOf(byDart: Words): [Words, Words] {
  return [byDart.slice(0, byDart.length / 2n, 2), byDart.slice(1, byDart.length / 2n, 2)]
}

/** A mask by edge, as one by dart. */
export function onDarts(mask: Bits): Bits {
  return interleave(mask, mask)
}

/** By edge: whether both its faces are in a set. */
export function within({ left, right }: Dual, set: Bits): Bits {
  return set.at(left).and(set.at(right))
}

/** By edge: whether just one of its faces is in a set. */
export function across({ left, right }: Dual, set: Bits): Bits {
  return set.at(left).xor(set.at(right))
}

/** By edge: whether its faces have the same label. */
export function alike({ left, right }: Dual, label: Words): Bits {
  return label.at(left).eq(label.at(right))
}

/** By face: the least face that the edges of a mask join it to. */
export function joinedBy({ face, left, right }: Dual, mask: Bits): Words {
  return components({ label: face, tail: left.when(mask), head: right }).least
}

/** A spanning forest of a mask. Faces with the same `node` count as one. */
export function forestOf({ left, right }: Dual, mask: Bits, node?: Words): Bits {
  const [tail, head] = node ? [node.at(left), node.at(right)] : [left, right]
  return spanningForest({ tail: tail.when(mask), head }).forest
}
