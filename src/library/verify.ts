import { requireCircuit, type Circuit } from '../definition/circuit.ts'
import { EFFORTS, type Effort } from '../definition/claims.ts'
import { DEFAULT_SEED, OBJECT, TEXT, WHOLE, asField, fields, listOf, unknownName, validate } from '../support/index.ts'
import type { Verification } from '../verify/results.ts'
import { subjectOf, withoutBlanks } from '../verify/select.ts'

export interface VerifySettings {
  /** How many inputs are run; `standard` by default. */
  readonly effort?: Effort
  /** The seed of those inputs; 1 by default. */
  readonly seed?: number
  /** Bounds to judge in place of the circuits' own claims. */
  readonly claims?: readonly string[]
  /** The circuits' own options. */
  readonly options?: Readonly<Record<string, number>>
}

/** The verdict on each claim, as the data that `polylog verify --json` prints. A refutation is no exception. */
export async function verify(
  circuits: Circuit | readonly Circuit[],
  settings: VerifySettings = {},
): Promise<Verification> {
  const all = [...new Set([circuits].flat())]
  for (const circuit of all) requireCircuit(circuit, 'verify')
  validate('verify', settings, fields({}, { effort: TEXT, seed: WHOLE, claims: listOf(TEXT), options: OBJECT }))
  const { effort = 'standard', seed = DEFAULT_SEED, claims = [], options = {} } = settings
  if (!EFFORTS.includes(effort)) throw unknownName('effort', effort, EFFORTS)
  const { verifyHere } = await import('../verify/verify.ts')
  const request = { effort, seed, claims, claimSetting: asField('claims'), options: withoutBlanks(options) }
  return verifyHere(all.map(subjectOf), request)
}
