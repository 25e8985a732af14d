// Figure 9, line 2. The skeleton is kept as its dual: a node for each region, and an edge for each boundary edge.
import { module, probe, scatterMax, scatterMin, sort, type Bits, type Words } from '../../author.ts'
import { sumByLabel } from '../shared/sizes.ts'
import { boundaryEdges, regionsOf } from './division.ts'
import { onDarts, type Dual } from './dual.ts'
import type { Instances } from './instances.ts'

/** Regions are numbered without gaps, instance by instance. */
export interface Skeleton {
  /** By edge: whether it lies within a region. */
  readonly inner: Bits
  /** By face. */
  readonly regionOf: Words
  /** By dart: the region that it leaves, if it is on the skeleton. */
  readonly tail: Words
  /** By region: its own number, its instance, and its weight. */
  readonly region: Words
  readonly instance: Words
  readonly weight: Words
  /** By instance: its first region, which holds its least face. */
  readonly root: Words
  /** By instance: F, its number of regions; W, its weight; B, its longest boundary; E, its number of edges. */
  readonly regions: Words
  readonly total: Words
  readonly boundary: Words
  readonly edges: Words
}

/** No instance may have more than `most` regions. */
export const skeletonOf = module(
  'Skeleton',
  (dual: Dual, instances: Instances, inner: Bits, most: bigint): Skeleton => {
    const { live, name } = instances
    const faces = name.length
    const leastFace = regionsOf(dual, instances, inner)
    const { order } = sort({ key: name.when(leastFace.eq(dual.face)) })
    const region = dual.face.when(order.isSome())
    const regionOf = scatterMin(faces, order, region).at(leastFace)
    const instance = name.at(order)

    const onSkeleton = live.and(inner.not())
    const degree = sumByLabel(faces, regionOf, boundaryEdges(dual, onSkeleton))
    const weight = sumByLabel(faces, regionOf, instances.weight)
    const skeleton = {
      inner,
      regionOf,
      tail: regionOf.at(dual.faceOf.when(onDarts(onSkeleton))),
      region,
      instance,
      weight,
      root: scatterMin(faces, instance, region),
      regions: sumByLabel(faces, instance).fit(most),
      total: sumByLabel(faces, instance, weight).fit(weight.bound),
      boundary: scatterMax(faces, instance, degree),
      edges: sumByLabel(faces, instance, degree).div(2),
    }
    probe('regions', skeleton.regions)
    probe('longest boundary', skeleton.boundary)
    probe('skeleton edges (Lemma 2)', skeleton.edges)
    return skeleton
  },
)
