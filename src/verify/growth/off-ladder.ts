// What the sizes between the ladder's rungs add to a measurement.
import { MIN_SCALES } from '../../growth/reading.ts'
import { LADDER_ONLY, endsEarly, notCounted } from './blind-spots.ts'
import { pointOf, type Counter } from './figures.ts'
import { SEARCH, isPastLimits, noCountAt } from './limits.ts'
import type { Family } from './members.ts'
import { findPeaks, findRivals } from './peaks.ts'
import type { CountAt } from './results.ts'
import { countTracks, isEven, strewnBelow, worstTrack } from './tracks.ts'

export interface OffLadder {
  /** What the verdict takes on trust. */
  assumptions: string[]
  /** Why a member that may well break the bound has no count. */
  lost?: string
  /** Present if the ladder does not speak for the sizes between its rungs. */
  uneven?: Uneven
}

export interface Uneven {
  readonly peaks: readonly CountAt[]
  /** For each of four rungs: the count there, and the others that were taken below it. */
  readonly octaves: readonly (readonly CountAt[])[]
}

/** Counts around the last four of the first `affordable` rungs. */
export function lookOffLadder(figures: readonly CountAt[], affordable: number, family: Family): OffLadder {
  if (affordable < MIN_SCALES) return { assumptions: [LADDER_ONLY] }
  const largest = 1n << BigInt(figures.at(-1)!.k)
  const missing: bigint[] = []
  const efforts = new Map<bigint, number>()
  let lost: string | undefined
  const counter: Counter = (n) => {
    const { value, effort } = family.at(n)
    efforts.set(n, effort)
    if (!(value instanceof Error)) return value
    missing.push(n)
    if (isPastLimits(value) || (n <= largest && family.shouldExist(n))) lost ??= noCountAt(n, value)
    return undefined
  }
  const ladder = figures.map(pointOf)
  const rungs = figures.slice(affordable - MIN_SCALES, affordable)
  const tracks = countTracks(rungs, counter)
  const early = affordable < figures.length ? endsEarly(rungs.at(-1)!.k, ' off the powers of two') : []
  const assumptions = [...early, ...notCounted(missing)]
  if (isEven(ladder, tracks)) return { assumptions, lost }

  const frugal: Counter = (n) => ([...efforts.values()].reduce((a, b) => a + b) < SEARCH ? counter(n) : undefined)
  const { places } = worstTrack(ladder, tracks)
  const octaves = rungs.map((_, i) => tracks.map((track) => track.figures[i]))
  // The rivals come first, so that a search that is cut short leaves no peaks unchallenged.
  octaves[0].push(...findRivals(ladder, places[0], frugal))
  const peaks = findPeaks(ladder, places, frugal)
  rungs.forEach(({ k }, i) => octaves[i].push(...strewnBelow(k, frugal)))
  return { assumptions, lost, uneven: { peaks, octaves } }
}
