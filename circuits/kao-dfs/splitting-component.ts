// The splitting component of a heavy bubble graph (section 5.3, Theorem 5.2).
import { check, compactScc, indices, module, probe, reach, resize, swapPairs } from '../../author.ts'
import type { Bits, Words } from '../../author.ts'
import { leastByLabel } from '../../oracles/routines/index.ts'
import { isInner, type NumberedDarts } from '../shared/darts.ts'
import { sumByLabel } from '../shared/sizes.ts'
import { descendantCounts } from './descendants.ts'
import { isHeavy, sizeOf } from './paths.ts'

/**
 * In each part, a strong component that reaches over 2/3 of `limit` while none of its descendants does.
 * Its vertices get its least one as their label.
 */
export const splittingComponent = module('splitting-component', (bubble: NumberedDarts, part: Words, limit: Words) => {
  const { tail, next } = bubble
  const n = part.length
  const vertex = indices(n)
  const arc = bubble.arc.and(isInner(bubble, part))

  // Lemma 5.1: no component of a bubble graph is noncompact.
  const label = resize(vertex.when(part.isSome()), 2n * n)
  const component = resize(compactScc({ label, tail, next, arc }).least, n)
  const count = descendantCounts(bubble, component, sumByLabel(n, component).fit(n))
  probe('descendants', count.at(component))

  // A descendant reaches fewer vertices, so the least heavy count will do.
  const chosen = leastByLabel(n, part.when(isHeavy(count, limit)), count, vertex)
  checkCounts(bubble, arc, part, chosen, count)
  return component.when(chosen.at(component))
})

const checkCounts = module(
  'check-counts',
  ({ tail }: NumberedDarts, arc: Bits, part: Words, chosen: Bits, count: Words): void => {
    const reached = reach({ label: part.when(chosen), tail, head: swapPairs(tail).when(arc) }).least
    check('Theorem 5.2: the splitting component reaches as many as counted', chosen.implies(count.eq(sizeOf(reached))))
  },
)
