// What the search needs of a kind of input. There is one of these for vectors, and one for graphs.
import { digitsOf, type Random } from '../../support/index.ts'

/** An input for every n, so that what is hard at a small size can be tried at a large one. */
export interface Pattern {
  readonly name: string
  /** Set if it grew from one input, and was not made for every n. */
  readonly isFound?: boolean
  /** None if it has no input of that size. */
  at(n: number): unknown
}

export interface Inputs<Instance = unknown> {
  /** The plainest come first. */
  readonly patterns: readonly Pattern[]
  /** A random input that is no pattern, if there is a way to make one. */
  readonly draw?: (n: number, random: Random) => Pattern | undefined
  /** Absent if polylog cannot tell which changes leave a valid input. */
  readonly changes?: {
    /** A neighbour of the same size, if the change could be made. */
    mutate(this: void, instance: Instance, random: Random): Instance | undefined
    /** Ways to grow an input to any larger n. */
    lifts(instance: Instance): Pattern[]
    /** Its start and its end, as inputs of a smaller size. */
    parts?(instance: Instance, n: number): Instance[]
  }
}

/** This many patterns are plain. They are tried first at every size. */
export const PLAIN = 6
/** Of more combinations than this, a seeded choice is tried. */
const MAX_COMBINATIONS = 1000

/** One input, as a pattern that has no other. */
export function only(name: string, instance: unknown, size: number): Pattern {
  return { name, isFound: true, at: (n) => (n === size ? instance : undefined) }
}

export function cutTo(most: number, word: number): number {
  return Math.max(0, Math.min(most, word))
}

export function pick<Item>(items: readonly Item[], random: Random): Item {
  return items[random.below(items.length)]
}

/** Ways to choose one of so many for each place, in a seeded order. */
export function combinations(counts: readonly number[], random: Random): number[][] {
  const total = counts.reduce((all, count) => all * count, 1)
  if (total > MAX_COMBINATIONS) {
    return Array.from({ length: MAX_COMBINATIONS }, () => counts.map((count) => random.below(count)))
  }
  return Array.from(random.permutation(total), (serial) => counts.map(digitsOf(serial)))
}
