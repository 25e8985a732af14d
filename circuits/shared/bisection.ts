import type { Shrinking, Words } from '../../author.ts'

/** The budget of a binary search, in which each lane's answer lies from `low` to `high`. */
export const rangeHalves: Shrinking<{ low: Words; high: Words }> = {
  lemma: 'a step of a binary search halves its range',
  measure: ({ low, high }) => high.sub(low),
  shrinks: [1, 2],
}
