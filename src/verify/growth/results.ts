// What the counts show, as plain JSON data.
import type { Evidence } from '../evidence.ts'

export interface Structure extends Evidence {
  /** The built growth in words, such as `n² log³ n`. */
  readonly growth: string
  /** The counts at n = 2^k, for k that double. */
  readonly figures: readonly CountAt[]
  /** For a refutation: two sizes, from a stretch over which the ratio to the bound keeps growing. */
  readonly witness?: readonly [CountAt, CountAt]
}

/** The exact count in the circuit built for n = 2^k. */
export interface CountAt {
  /** Where `n` is given, this is its logarithm, and need not be whole. */
  readonly k: number
  /** The exact size in decimal, if it is not one of those in `figures`. */
  readonly n?: string
  readonly value: string
}
