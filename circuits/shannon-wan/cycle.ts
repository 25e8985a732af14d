// From a cut of the whole dual to a cycle of the triangulation.
import { mark, module, rank, scatterMin, swapPairs, type Bits, type Darts } from '../../author.ts'
import { dualOf, type Dual } from './dual.ts'
import { allFaces, type Separator } from './instances.ts'
import type { CycleOutputs } from './problem.ts'

/**
 * Cuts all f faces as one instance, with equal weights. A side has g ≤ (2f + 1)/3 faces, and so, by Euler's formula,
 * (g − length)/2 + 1 < 2n/3 vertices off the cycle.
 */
export function separate(darts: Darts, n: bigint, separator: Separator): CycleOutputs {
  const dual = dualOf(darts)
  return cycleOf(darts, n, dual, separator(dual, allFaces(dual)))
}

const cycleOf = module('cycle', ({ tail, arc }: Darts, n: bigint, dual: Dual, side: Bits): CycleOutputs => {
  const isInside = side.at(dual.faceOf)
  const leaving = scatterMin(n, tail.when(isInside.and(swapPairs(isInside).not())), dual.dart)
  const offCycle = leaving.isNone()

  // Walking backwards, a vertex is as many steps from the least vertex as its place on the cycle.
  const behind = scatterMin(n, swapPairs(tail).at(leaving), tail.at(leaving))
  const dartAt = scatterMin(n, rank({ next: behind }).steps, leaving)
  const touchesInside = mark(n, tail.when(isInside))
  return {
    cycle: tail.at(dartAt),
    added: arc.or(swapPairs(arc)).not().at(dartAt),
    inside: offCycle.and(touchesInside),
    outside: offCycle.and(touchesInside.not()),
  }
})
