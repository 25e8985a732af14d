// What the counts show, as plain JSON data.
import type { Evidence } from '../evidence.ts'

export interface Structure extends Evidence {
  /** The built growth in words, such as `n² log³ n`. */
  readonly growth: string
  readonly figures: readonly CountAt[]
  /** For a refutation: two sizes, from a stretch over which the ratio to the bound keeps growing. */
  readonly witness?: readonly [CountAt, CountAt]
}

/** The exact count in the circuit built for n = 2^k. */
export interface CountAt {
  readonly k: number
  readonly value: string
}
