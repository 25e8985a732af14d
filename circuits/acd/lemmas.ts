// Checks that take more than a line. No output depends on them, so they add no gates.
import { check, checkAtMost, mark, module, previous, rank, scatterMax, scatterMin, sort } from '../../author.ts'
import type { Words } from '../../author.ts'
import { sumByLabel } from '../shared/sizes.ts'
import { componentsOffPath, type PlaneParts } from './parts.ts'

/** The darts with one label form one simple cycle, and their arcs all run the same way round it. */
export const checkRims = module('check-rims', (lemma: string, { tail, head, arc }: PlaneParts, rim: Words): void => {
  // Sorted by rim and vertex, the darts that arrive line up with the darts that leave.
  const leaving = sort({ key: rim, tie: tail }).order
  const arriving = sort({ key: rim, tie: head }).order
  const cycle = rank({ next: scatterMin(rim.length, arriving, leaving) }).leader.at(leaving)
  const [vertex, direction] = [tail.at(leaving), arc.toWords().at(leaving)]
  const asBefore = (words: Words) => words.eq(previous(words))
  const sameRim = leaving.isSome().and(asBefore(rim.at(leaving)))
  const isSimple = sameRim.implies(asBefore(vertex).not().and(asBefore(cycle), asBefore(direction)))
  check(lemma, vertex.eq(head.at(arriving)).and(isSimple))
})

export const checkSeparator = module('check-separator', (parts: PlaneParts, position: Words): void => {
  const { vertex, root, tail, head, arc } = parts
  const lanes = vertex.length
  const isRoot = vertex.isSome().and(vertex.eq(root))
  const entered = mark(lanes, head.when(arc.and(position.at(tail).add(1).eq(position.at(head)))))
  const length = sumByLabel(lanes, root.when(position.isSome()))
  const isPath = isRoot
    .implies(position.eq(0).and(length.eq(scatterMax(lanes, root, position).add(1))))
    .and(position.isSome().implies(isRoot.or(entered)))
  check('Lemma 44: the separator is a simple directed path from the root', isPath)

  const size = sumByLabel(lanes, componentsOffPath(parts, position, arc))
  const limit = parts.vertices.size.at(root).mul(11).div(12)
  checkAtMost('Lemma 44: no strong component keeps more than 11/12 of the part', size, limit)
})
