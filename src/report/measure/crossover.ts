// The n from which one family is shallower than another, from their built depths.
import { larger, smaller } from '../../support/index.ts'

export type Depth = (n: bigint) => bigint

export interface Known {
  readonly n: bigint
  readonly depth: bigint
}

/**
 * The least n such that `depth` is below `baseline` from there up to the last size `known`, or undefined if it is not
 * below there. Neither may fall as n grows. Then a depth d at n settles every size up to n at which the baseline
 * exceeds d, so a few builds cover the whole range.
 */
export function crossover(
  depth: Depth,
  baseline: Depth,
  known: readonly Known[],
  smallest: bigint,
): bigint | undefined {
  const top = known.at(-1)
  if (!top || top.depth >= baseline(top.n)) return undefined
  let from = top.n
  while (from > smallest) {
    const n = from - 1n
    const limit = baseline(n)
    const above = known.find((point) => point.n >= n)!.depth
    const atMost = above < limit ? above : depth(n)
    if (atMost >= limit) break
    from = firstAbove(baseline, atMost, smallest, n)
  }
  return from
}

/** The least n from `low` to `high` at which `depth` exceeds `level`, as it does at `high`. */
function firstAbove(depth: Depth, level: bigint, low: bigint, high: bigint): bigint {
  if (depth(low) > level) return low
  // A sequential baseline is nearly a straight line, so two guesses in three are by proportion.
  for (let step = 0; high - low > 1n; step++) {
    const [rise, run] = [depth(high) - depth(low), high - low]
    const guess = low + (step % 3 < 2 ? ((level - depth(low)) * run) / rise : run / 2n)
    const n = smaller(high - 1n, larger(low + 1n, guess + BigInt(step % 3 === 1)))
    if (depth(n) > level) high = n
    else low = n
  }
  return high
}
