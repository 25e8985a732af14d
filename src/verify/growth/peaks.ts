// The worst sizes of an uneven count. Padding to powers of 9 is worst just past each 9^j, and so just past 9^(2j),
// 9^(4j) and 9^(8j). Those sizes make a ladder of their own, on which the count is smooth and can be read.
import { ONE_LEVEL, curveNear, gapAbove, gapAllowed } from '../../growth/curve.ts'
import { MIN_SCALES } from '../../growth/reading.ts'
import type { Point } from '../../growth/trend.ts'
import { log2 } from '../../support/index.ts'
import { figureAt, pointOf, sizeAt, type Counter, type Place } from './figures.ts'
import type { CountAt } from './results.ts'

/** A climb ends with steps of this much in k. */
const FINEST_STEP = 2 ** -10
/** So a peak of a count up to n⁴ is missed by no more bits than this. */
const ERROR = 4 * FINEST_STEP
/** A move must gain this many bits for each unit of k, so that a climb ends at the nearest peak and does not drift. */
const TOLL = 1 / 32
/** How far a climb may take k, as multiples of the track's. Larger sizes cost more, and may not exist. */
const REACH = [1 / 2, 17 / 16]
/** Where the climbs to rival peaks start, in the same terms. */
const RIVALS = [0.87, 0.94, 1.03]

/** Climbs from a track's first place, and at each later rung from the square of the size last found. */
export function findPeaks(ladder: readonly Point[], track: readonly Place[], counter: Counter): CountAt[] {
  let from = track[0].k
  return track.flatMap((place) => {
    const k = peakNear(ladder, from, place, counter)
    from = 2 * k
    return figureAt({ ...place, k }, counter) ?? []
  })
}

/** Some other peaks near the first. Where padding is padded again they differ in height, and no four speak for all. */
export function findRivals(ladder: readonly Point[], first: Place, counter: Counter): CountAt[] {
  const peaks = RIVALS.map((share) => peakNear(ladder, Math.round(share * first.k), first, counter))
  return peaks.flatMap((k) => figureAt({ ...first, k }, counter) ?? [])
}

/** The k near `from` at which the count stands highest above the ladder's curve, among sizes like `usual`. */
function peakNear(ladder: readonly Point[], from: number, usual: Place, counter: Counter): number {
  const curve = curveNear(ladder, from)
  return climb(from, (k) => {
    const isInReach = k >= REACH[0] * usual.k && k <= REACH[1] * usual.k
    const value = isInReach ? counter(sizeAt({ ...usual, k })) : undefined
    return value === undefined ? -Infinity : log2(value) - curve(k) - TOLL * Math.abs(k - from)
  })
}

/** Steps to the left or right while that gains height: first by doubling steps, and then by halving ones. */
function climb(from: number, height: (k: number) => number): number {
  let k = from
  const moves = (step: number): boolean => {
    const better = [k - step, k + step].find((to) => height(to) > height(k))
    k = better ?? k
    return better !== undefined
  }
  let step = 1
  while (moves(step)) step *= 2
  while (step > FINEST_STEP) moves((step /= 2))
  return k
}

/** The peaks as a ladder, each slid to where k doubles exactly. It is empty if another count stands above it. */
export function ladderOfPeaks(peaks: readonly CountAt[], others: readonly CountAt[]): Point[] {
  if (peaks.length < MIN_SCALES) return []
  const points = peaks.map(pointOf)
  const [first, last] = [points[0], points.at(-1)!]
  const slope = (last.y - first.y) / (last.k - first.k)
  const ladder = points.map((point, i) => {
    const k = last.k / 2 ** (points.length - 1 - i)
    return { k, y: point.y + slope * (k - point.k), error: ERROR }
  })
  const isBelow = (other: Point): boolean => gapAbove(ladder, other) <= gapAllowed(ladder, other) + ONE_LEVEL
  return others.map(pointOf).every(isBelow) ? ladder : []
}
