import type { Verdict } from '../definition/claims.ts'

/** What one kind of evidence says about a claim. */
export interface Evidence {
  readonly verdict: Verdict
  /** What was seen, in a line. */
  readonly summary: string
}
