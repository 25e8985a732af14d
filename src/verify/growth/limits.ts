// How much building and counting a reading may take. A limit on time would not be repeatable, so these are on sizes.
import { MIN_SCALES } from '../../growth/reading.ts'
import { TooManyBanks } from '../../language/builder.ts'
import { InputError, bitLength, grouped, writeSize } from '../../support/index.ts'

/** No build may have more banks, for the sake of memory. */
export const MAX_BANKS = 400_000
/** So many banks take half a second, so more are built only where a reading cannot do without them. */
export const LONG_TEXT = 120_000
/** So few can be built a hundred times, in a search for peaks. */
const SHORT_TEXT = 4_000
/** The banks that may be built off the ladder before a search for peaks is given up: some seconds' worth. */
export const SEARCH = 600_000
/** So many bits of a count take about as long as one bank. */
const BITS_PER_BANK = 16
/** A longer count would take many seconds to write in decimal. */
const MAX_BITS = 2 ** 24

export class Unrolls extends InputError {}
class TooLongACount extends InputError {}

export function requireWritable(count: bigint): bigint {
  if (count >> BigInt(MAX_BITS)) throw new TooLongACount(`the count has over ${grouped(MAX_BITS)} bits`)
  return count
}

/**
 * `Array.from({ length: Number(n) })` fills the memory before it makes a bank, so a text that will be far too long is
 * not begun. If it grows as a power of n, doubling k squares the factor by which it last grew.
 */
export function isHopeless(banks: readonly number[]): boolean {
  const [before, last] = banks.slice(-2)
  return last > 200 && last * (last / before) ** 2 > 10 * MAX_BANKS
}

/** Whether the circuit exists, and its count is past our limit or the runtime's. */
export function isOverflow(error: unknown): boolean {
  return error instanceof TooLongACount || /BigInt (?:size exceeded|too big)/.test(String(error))
}

export function isPastLimits(error: unknown): boolean {
  return error instanceof TooManyBanks || isOverflow(error)
}

/** The work of one build and its count, in banks. */
export function effortOf(banks: number, count: bigint): number {
  return banks + bitLength(count) / BITS_PER_BANK
}

/** How many of the ladder's first rungs are cheap enough to count around. A text of fixed length keeps them all. */
export function affordableRungs(efforts: readonly number[]): number {
  const least = efforts[MIN_SCALES - 1]
  if (least > LONG_TEXT) return 0
  return 1 + efforts.findLastIndex((effort) => effort <= Math.max(SHORT_TEXT, 1.5 * least))
}

export function noCountAt(n: bigint, error: unknown): string {
  const advice =
    error instanceof TooManyBanks || error instanceof Unrolls ? '; use repeat, or give the circuit smaller scales' : ''
  return `no count at n = ${writeSize(n)}: ${error instanceof Error ? error.message : String(error)}${advice}`
}
