// The count to expect between the sizes at which it is known.
import { gains, roundingNoise, type Point } from './trend.ts'

/** Terms of lower order bend a count away from the curve by up to this many bits, for each doubling of k. */
const BEND = 0.2
/** What one more level is worth, in bits, to a loop of ⌈log log n⌉ levels. It is half of what that gains in all. */
export const ONE_LEVEL = 0.2

/** log₂ of the c · n^a · log^b n that passes through the three points nearest to `near`. Their k must double. */
export function curveNear(points: readonly Point[], near: number): (k: number) => number {
  const above = Math.ceil(Math.log2(near / points[0].k))
  const middle = Math.max(1, Math.min(above, points.length - 2))
  const [before, after] = gains(points.slice(middle - 1, middle + 2))
  const { k: from, y } = points[middle]
  return (k) => y + 2 * (after - before) * (k / from - 1) + (2 * before - after) * Math.log2(k / from)
}

/** How many bits a point lies above the curve through some others. */
export function gapAbove(points: readonly Point[], { k, y }: Point): number {
  return y - curveNear(points, k)(k)
}

/** The gap that a smooth count may show: from rounding in it and in the curve, from being small, and from the bend. */
export function gapAllowed(points: readonly Point[], { k, y }: Point): number {
  const away = Math.min(...points.map((point) => Math.abs(Math.log2(k / point.k))))
  return 4 * roundingNoise(k) + Math.min(ONE_LEVEL, 16 / 2 ** y) + BEND * away
}
