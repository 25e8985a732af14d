// A band of breadth-first levels that holds the middle of the weight, and has few edges at its top and bottom.
import { components, filled, mark, module, previous, repeat, scatterMax, scatterMin, select } from '../../author.ts'
import type { Words } from '../../author.ts'
import { rangeHalves } from '../shared/bisection.ts'
import { sumByLabel } from '../shared/sizes.ts'
import { endsOf } from './dual.ts'
import { atLeastKey } from './instances.ts'
import type { Skeleton } from './skeleton.ts'

/**
 * By instance: the deepest level from which down some component has more than half the weight. By binary search.
 * The median level would not do, since what lies below it may fall into many light components.
 */
export const middleLevel = module('middle-level', (skeleton: Skeleton, level: Words): Words => {
  const { region, instance, weight } = skeleton
  const lanes = region.length
  const [left, right] = endsOf(skeleton.tail)
  const upperEnd = level.at(left).min(level.at(right))
  const edgeInstance = instance.at(left)
  const half = skeleton.total.div(2).at(instance)

  const interval = { low: filled(lanes, 0, level.bound), high: scatterMax(lanes, instance, level) }
  return repeat('bisect', rangeHalves, interval, ({ low, high }) => {
    const trial = low.add(high).add(1).div(2)
    const label = region.when(level.ge(trial.at(instance)))
    const component = components({ label, tail: left.when(upperEnd.ge(trial.at(edgeInstance))), head: right }).least
    const componentWeight = sumByLabel(lanes, component, weight)
    const found = mark(lanes, instance.when(componentWeight.isSome().and(componentWeight.gt(half))))
    return { low: select(found, trial, low), high: select(found, high, trial.sub(1)) }
  }).low
})

/** By instance: the first and last levels of the band, and a bound on the edges that a cycle within it can use. */
export interface Band {
  readonly top: Words
  readonly bottom: Words
  readonly price: Words
}

/** Each level in the band costs 2B, for the two regions that the root paths have there. Each rim costs its edges. */
export const thinLevels = module('thin-levels', (skeleton: Skeleton, level: Words, middle: Words): Band => {
  const { region, instance, root } = skeleton
  const lanes = region.length

  // An instance has no more levels than regions, so the lane of its l-th region also stands for its level l.
  const rootOf = root.at(instance)
  const l = region.sub(rootOf).fit(level.bound)
  const [a, b] = endsOf(rootOf.add(level).at(skeleton.tail))
  const edgesBelow = sumByLabel(lanes, a.min(b).when(a.ne(b))).orElse(0)
  const edgesAbove = previous(edgesBelow).orElse(0)

  const perLevel = skeleton.boundary.mul(2)
  const [rate, mid] = [perLevel.at(instance), middle.at(instance)]
  const asTop = edgesAbove.add(rate.mul(mid.sub(l)))
  const asBottom = edgesBelow.add(rate.mul(l.sub(mid)))
  return {
    top: atLeastKey(lanes, instance, asTop, l),
    bottom: atLeastKey(lanes, instance, asBottom, l),
    price: scatterMin(lanes, instance, asTop)
      .add(scatterMin(lanes, instance, asBottom))
      .add(perLevel),
  }
})
