// Section 4: dividing each instance into few regions, each with few faces and a short boundary.
// The state is a mask of inner edges, whose components are the regions. A cut clears the edges that it crosses.
import { MAX_WORD, checkAtMost, filled, module, probe, repeat, scatterMax, select } from '../../author.ts'
import type { Bits, Words } from '../../author.ts'
import { sumByLabel } from '../shared/sizes.ts'
import { across, joinedBy, type Dual } from './dual.ts'
import type { Instances, Separator } from './instances.ts'
import { regionSize, type Budgets } from './parameters.ts'

/** Figure 8. Gives the inner edges. */
export const division = module(
  'Division',
  (dual: Dual, instances: Instances, sep: Separator, budgets: Budgets): Bits => {
    const { live, name } = instances
    const faces = name.length
    const k = sumByLabel(faces, name)
    const r = k.lookup(regionSize(faces), (size) => Number(regionSize(BigInt(size))))
    // No region has more than r + 2 boundary edges, so the table need go no higher.
    const threshold = r.lookup(r.bound + 2n, (size) => Math.min(size + 2, budgets.threshold(size)))

    // Lines 1 to 5. The first round departs from the paper: it cuts every instance, by the caller's weights.
    // Otherwise one region could hold nearly all the weight, and no cycle of the skeleton would be balanced.
    const small = repeat('phase-1', budgets.phase1, live, (inner) => {
      const isFirstRound = inner.xor(live).any().not()
      const region = regionsOf(dual, instances, inner)
      const isLarge = sumByLabel(faces, region).at(region).gt(r.at(name))
      const weight = select(isFirstRound, instances.weight, filled(faces, 1))
      return wellFormedSeparator(dual, { inner, region: region.when(isLarge.or(isFirstRound)), weight }, sep)
    })

    // Lines 6 to 12. A face weighs as much as it has boundary edges.
    const short = repeat('phase-2', budgets.phase2, small, (inner) => {
      const region = regionsOf(dual, instances, inner)
      const weight = boundaryEdges(dual, live.and(inner.not()))
      const isLong = sumByLabel(faces, region, weight).at(region).gt(threshold.at(name))
      return wellFormedSeparator(dual, { inner, region: region.when(isLong), weight }, sep)
    })

    checkDivision(dual, instances, budgets, { k, r }, [small, short])
    return short
  },
)

/** The regions to cut. `region` is by face, and none in those to leave alone. */
interface Chosen {
  readonly inner: Bits
  readonly region: Words
  readonly weight: Words
}

/**
 * Figure 5. Collapsing a region's boundary deletes those edges from the dual, so it is Sep on the inner edges alone.
 * Lines 4 and 5 are not needed, since no step here minds loops or parallel edges. Gives the edges that stay inner.
 */
const wellFormedSeparator = module(
  'Well-formed_Separator',
  (dual: Dual, { inner, region, weight }: Chosen, sep: Separator): Bits => {
    const live = inner.and(region.isSome().at(dual.left))
    return inner.and(across(dual, sep(dual, { live, name: region, weight })).not())
  },
)

/** By face: the least face of its region, or none outside the instances. */
export function regionsOf(dual: Dual, { name }: Instances, inner: Bits): Words {
  return joinedBy(dual, inner).when(name.isSome())
}

/** By face: how many of its edges are on the boundary. */
export function boundaryEdges({ edges }: Dual, boundary: Bits): Words {
  return edges.map((edge) => boundary.at(edge).toWords()).reduce((sum, one) => sum.add(one))
}

/** `k` and `r` are by instance. The masks are the inner edges after each phase. */
const checkDivision = module(
  'check-division',
  (
    dual: Dual,
    instances: Instances,
    budgets: Budgets,
    { k, r }: Record<'k' | 'r', Words>,
    [small, short]: Bits[],
  ): void => {
    const first = measure(dual, instances, small)
    const second = budgets.phase2 > 0n ? measure(dual, instances, short) : first
    const mostRegions = (density: bigint): Words =>
      k.lookup(k.bound, (size) => Math.min(size, Number((density * BigInt(size)) / regionSize(BigInt(size))) + 2))
    checkAtMost('Theorem 2: phase 1 leaves no region above r faces', first.size, r)
    checkAtMost('Corollary 1, corrected: at most 3f/r + 2 regions', first.regions, mostRegions(3n))
    checkAtMost('Corollary 1, corrected: boundaries of at most r + 2', second.boundary, r.add(2))
    if (budgets.promised) {
      const threshold = r.lookup(MAX_WORD, (size) => Math.min(MAX_WORD, budgets.threshold(size)))
      checkAtMost('Lemma 3: no boundary has more than 9cr^ε edges', second.boundary, threshold)
    }
    if (budgets.phase2 === 0n) return
    checkAtMost('Lemma 3: phase 2 leaves O(f/r) regions', second.regions, mostRegions(budgets.density))
    probe('longest boundary before phase 2', first.boundary)
    probe('longest boundary after phase 2', second.boundary)
  },
)

/** By instance: the number of regions, and the most faces and boundary edges in any of them. */
function measure(dual: Dual, instances: Instances, inner: Bits): Record<'regions' | 'size' | 'boundary', Words> {
  const { live, name } = instances
  const faces = name.length
  const region = regionsOf(dual, instances, inner)
  const boundary = boundaryEdges(dual, live.and(inner.not()))
  return {
    regions: sumByLabel(faces, name.when(region.eq(dual.face))),
    size: scatterMax(faces, name, sumByLabel(faces, region)),
    boundary: scatterMax(faces, name, sumByLabel(faces, region, boundary)),
  }
}
