// Ways to number n things. Many an algorithm is slow under just one of them.
import type { Random } from '../../support/index.ts'

/** The number that each of n places gets: a permutation. */
export type Numbering = (n: number, random: Random) => Int32Array

const byPlace =
  (number: (place: number, n: number) => number): Numbering =>
  (n) =>
    Int32Array.from({ length: n }, (_, place) => number(place, n))

/** The numbers below n, in the order of their keys. */
export function sortedBy(n: number, key: (number: number) => number): Int32Array {
  const keys = Array.from({ length: n }, (_, number) => key(number))
  return Int32Array.from(keys.keys()).sort((a, b) => keys[a] - keys[b] || a - b)
}

const byKey =
  (key: (place: number) => number): Numbering =>
  (n) =>
    inverse(sortedBy(n, key))

const peak = (i: number, n: number): number => (2 * i < n ? 2 * i : 2 * (n - i) - 1)
const mirrored = (i: number): number => (i ? (i % 2) / 2 + mirrored(i >> 1) / 2 : 0)
/** The height of the mark at each place on a ruler: 1 2 1 4 1 2 1 8. */
const mark = (i: number): number => (i + 1) & ~i

export const NUMBERINGS: Readonly<Record<string, Numbering>> = {
  rising: byPlace((i) => i),
  falling: byPlace((i, n) => n - 1 - i),
  shuffled: (n, random) => random.permutation(n),
  'first last': byPlace((i, n) => (i + n - 1) % n),
  'last first': byPlace((i, n) => (i + 1) % n),
  zigzag: byPlace((i, n) => (i % 2 ? n - 1 - (i >> 1) : i >> 1)),
  'evens first': byPlace((i, n) => (i % 2 ? (n + i) >> 1 : i >> 1)),
  peak: byPlace(peak),
  valley: byPlace((i, n) => n - 1 - peak(i, n)),
  'bits reversed': byKey(mirrored),
  'ruler up': byKey(mark),
  'ruler down': byKey((i) => -mark(i)),
}

export function inverse(numbering: Int32Array): Int32Array {
  const places = new Int32Array(numbering.length)
  numbering.forEach((number, place) => (places[number] = place))
  return places
}
