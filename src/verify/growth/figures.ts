// Exact counts, as they are stored and as they are read.
import type { Point } from '../../growth/trend.ts'
import { log2, writeSize } from '../../support/index.ts'
import type { CountAt } from './results.ts'

/** One measure at any n, or nothing where it cannot be counted. */
export type Counter = (n: bigint) => bigint | undefined

/** A size near 2^k, for a k that need not be whole. */
export interface Place {
  readonly k: number
  readonly offset: bigint
}

/** Only so many leading bits of 2^k are kept, so that a size is short to write. */
const LEADING_BITS = 15

export function sizeAt({ k, offset }: Place): bigint {
  const leading = BigInt(Math.round(2 ** ((k % 1) + LEADING_BITS)))
  return (leading << BigInt(Math.floor(k) - LEADING_BITS)) + offset
}

export function figureAt(place: Place, counter: Counter): CountAt | undefined {
  const n = sizeAt(place)
  const value = counter(n)
  return value === undefined ? undefined : { k: log2(n), n: String(n), value: String(value) }
}

/** A count of 0 is read as 1, which is the same up to a constant. */
export function pointOf({ k, value }: CountAt): Point {
  return { k, y: log2(BigInt(value) || 1n) }
}

/** As `-n` takes it. */
export function sizeInWords({ k, n }: CountAt): string {
  return n === undefined ? `2^${k}` : writeSize(BigInt(n))
}
