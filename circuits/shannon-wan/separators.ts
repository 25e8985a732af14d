// Sections 5 and 6: each separator is made from the one before.
import { filled, module, type Bits } from '../../author.ts'
import { bfsByMatrixProducts, bfsByOracle } from './bfs.ts'
import { division } from './division.ts'
import type { Dual } from './dual.ts'
import type { Instances, Separator } from './instances.ts'
import { miller } from './miller.ts'
import { budgetsOf, roomFor, type Budgets } from './parameters.ts'
import { sep0 } from './sep0.ts'
import { skeletonOf } from './skeleton.ts'

/** Sep_i. The recursion is on the level, so it unfolds as the circuit is built. `factor` stands in for 9c. */
export function sep(level: number, factor?: number): Separator {
  if (level === 0) return sep0
  return module(`Sep_${level}`, (dual: Dual, instances: Instances) =>
    improvedSeparator(dual, instances, sep(level - 1, factor), budgetsOf(level, dual.face.length, factor)),
  )
}

/** Figure 9. With O(∛k) regions in an instance of k faces, Miller's matrix products take linear work. */
const improvedSeparator = module(
  'Improved_Separator',
  (dual: Dual, instances: Instances, weaker: Separator, budgets: Budgets): Bits => {
    const room = roomFor(budgets, dual.face.length)
    const inner = division(dual, instances, weaker, budgets)
    return miller(dual, instances, skeletonOf(dual, instances, inner, room.regions), bfsByMatrixProducts(room))
  },
)

/** Miller's separator with no division: each face is a region, so B = 3 and the cut has O(√k) edges. */
export const millerOnFaces: Separator = (dual, instances) => {
  const skeleton = skeletonOf(dual, instances, filled(dual.left.length, false), dual.face.length)
  return miller(dual, instances, skeleton, bfsByOracle)
}
