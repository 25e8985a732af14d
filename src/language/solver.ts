// How an oracle's solver sees its query.

/** The largest number that the evaluator can hold, whatever a vector's static bound. */
export const MAX_WORD = 2 ** 31 - 2

/** Stops an evaluation. The evaluator adds the module and the line. */
export class Stop extends Error {}

/** A word is within its static bound, but past what the evaluator holds. The circuit is not at fault. */
export class WordTooWide extends Stop {
  constructor() {
    super(`a word overflows ${MAX_WORD}, the most that the evaluator holds`)
  }
}

/** A callback gave two answers for one argument. */
export class ChangedAnswer extends Stop {}

export type LaneArray = Int32Array | Uint8Array

/**
 * The value of a vector: a live prefix, whose last lane repeats to the end. Words are 32-bit integers with none
 * as −1, and bits are bytes.
 */
export interface Lanes {
  /** The capacity. It may be far past what fits in memory. */
  readonly length: number
  /** How many lanes are stored, from 1 to `length`. `data` may be longer. */
  readonly live: number
  readonly data: LaneArray
}

/** Memory that lasts until the solver's answer has been read. */
export interface Workspace {
  /** The first `count` lanes of a vector of words. Do not write to them. */
  words(lanes: Lanes, count: number): Int32Array
  /** The first `count` lanes of a vector of bits. Do not write to them. */
  bits(lanes: Lanes, count: number): Uint8Array
  /** A new array. Without `fill`, it holds anything. */
  array(count: number, fill?: number): Int32Array
}

/** Each vector of the answer is a live prefix: at least one lane, the last of which repeats to the end. */
export type Solver = (query: Readonly<Record<string, Lanes>>, space: Workspace) => Readonly<Record<string, LaneArray>>

export function laneAt(lanes: Lanes, lane: number): number {
  return lanes.data[Math.min(lane, lanes.live - 1)]
}

/** The first `count` lanes, in an array of their own. */
export function toArray(lanes: Lanes, count: number = lanes.length): Int32Array {
  const array = new Int32Array(count)
  array.set(lanes.data.subarray(0, Math.min(count, lanes.live)))
  return array.fill(lanes.data[lanes.live - 1], lanes.live)
}

/** A workspace that simply allocates. */
export const plainWorkspace: Workspace = {
  words: toArray,
  bits: (lanes, count) => Uint8Array.from(toArray(lanes, count)),
  array: (count, fill = 0) => new Int32Array(count).fill(fill),
}

/** For solvers whose answers can outgrow their queries. */
export function checkedWord(word: number): number {
  if (word > MAX_WORD) throw new WordTooWide()
  return word
}

/** The index, or `count` if it is none or too large. It has no branch, since none comes and goes unpredictably. */
export function clamped(index: number, count: number): number {
  return count ^ ((count ^ index) & (((index - count) & ~index) >> 31))
}

/** How many of `length` lanes to store, so as to have all that the first `count` indices name and one that they do not. */
export function extent(indices: LaneArray, count: number, length: number): number {
  // Looking would take longer than storing them all.
  return length <= count ? length : Math.min(length, greatestBelow(indices, count, Math.min(length, MAX_WORD + 1)) + 2)
}

// A hot loop gets a function of its own, here and in the solvers. The engine optimises a long loop while it runs, and
// would fall out of that code at every call if anything that it had not yet seen came after.
export function greatestBelow(words: LaneArray, count: number, limit: number): number {
  let greatest = -1
  for (let k = 0; k < count; k++) if (words[k] > greatest && words[k] < limit) greatest = words[k]
  return greatest
}
