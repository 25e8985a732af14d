// Two paths of the breadth-first tree of regions that leave no component above 2/3 of the weight.
// In the tour of that tree, the skeleton's other edges are chords that do not cross. A curve between two positions
// that no chord parts meets no edge, so with the paths from those positions to the root it closes a separator.
import { checkAtMost, mark, module, scatterMax, scatterMin, select, swapPairs } from '../../author.ts'
import type { Bits, Words } from '../../author.ts'
import { forestOf, onDarts, type Dual } from './dual.ts'
import type { Instances } from './instances.ts'
import type { Skeleton } from './skeleton.ts'
import { tourOf, weightBefore, type Tour } from './tour.ts'

/** By region: whether it is on one of the paths. */
export const rootPaths = module('root-paths', (dual: Dual, instances: Instances, skeleton: Skeleton, level: Words) => {
  const { tail, instance, total } = skeleton
  const tailLevel = level.at(tail)
  const climbs = swapPairs(tailLevel).lt(tailLevel)
  const up = scatterMin(level.length, tail.when(climbs), dual.dart)
  const tree = forestOf(dual, skeleton.inner).or(mark(dual.left.length, up.div(2)))

  const tour = tourOf(dual, instances.name, tree)
  const before = weightBefore(tour, tour.position.at(dual.seat), instances.weight, total.bound)
  const isChord = tail.isSome().and(onDarts(tree).not())
  const pair = bestPair(fourCorners(tour, isChord, before, total), before, total)
  checkAtMost('Theorem 3: two root paths leave no arc above 2/3', pair.heavier, total.mul(2).div(3))

  // The path to a position holds the root, and the regions that the tour has entered and not yet left.
  const [entered, left] = [swapPairs(tour.position).at(up), tour.position.at(up)]
  const leadsTo = (corner: Words): Bits => {
    const position = corner.at(instance)
    return entered.lt(position).and(position.le(left))
  }
  return level.eq(0).or(leadsTo(pair.from), leadsTo(pair.to))
})

/** By instance: four positions in order. No chord parts them, and no arc between two has more than half the weight. */
const fourCorners = module('four-corners', (tour: Tour, isChord: Bits, before: Words, total: Words): Words[] => {
  const { owner, position, start, end } = tour
  const lanes = total.length
  const half = total.div(2)
  const upTo = before.at(position.add(1))
  const median = scatterMin(lanes, owner.when(upTo.gt(before.at(start).add(half).at(owner))), position)

  // The chords over the median are nested. Take the innermost heavy one and the outermost light one.
  const mate = swapPairs(position)
  const ownMedian = median.at(owner)
  const spans = isChord.and(position.le(ownMedian), ownMedian.le(mate))
  const isHeavy = before.at(mate).sub(upTo).gt(half.at(owner))
  const [heavy, light] = [owner.when(spans.and(isHeavy)), owner.when(spans.and(isHeavy.not()))]
  return [
    scatterMax(lanes, heavy, position).orElse(start),
    scatterMin(lanes, light, position).orElse(median),
    scatterMax(lanes, light, mate).orElse(median),
    scatterMin(lanes, heavy, mate).orElse(end.sub(1)),
  ]
})

/** Two positions, and the weight of the heavier open arc between them. */
interface Pair {
  readonly from: Words
  readonly to: Words
  readonly heavier: Words
}

/** Of the six pairs, the one whose heavier arc is lightest. */
const bestPair = module('best-pair', (corners: readonly Words[], before: Words, total: Words): Pair => {
  const weighed = corners.map((at) => ({ at, before: before.at(at), upTo: before.at(at.add(1)) }))
  const pairs = weighed.flatMap((from, k) =>
    weighed.slice(k + 1).map((to): Pair => {
      const [inside, outside] = [to.before.sub(from.upTo), total.sub(to.upTo.sub(from.before))]
      return { from: from.at, to: to.at, heavier: inside.max(outside) }
    }),
  )
  return pairs.reduce((best, pair) => {
    const wins = pair.heavier.lt(best.heavier)
    const winner = (key: keyof Pair): Words => select(wins, pair[key], best[key])
    return { from: winner('from'), to: winner('to'), heavier: winner('heavier') }
  })
})
