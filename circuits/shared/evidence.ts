import { CheckFailure } from '../../author.ts'

/** The evidence for a finding, if it `holds`. */
export function borneOut(holds: boolean, evidence: string): string {
  if (!holds) throw new CheckFailure(`the evidence does not bear out the finding: ${evidence}`)
  return evidence
}
