// A circuit's `sizes` say where to run it, but its claims are about every n at which it has a member.
import type { Circuit } from '../../definition/circuit.ts'
import { PLAIN, type Inputs, type Pattern } from '../search/inputs.ts'
import type { Runner } from '../search/runner.ts'

/** Enough for sizes that are odd, prime, and no square or power. */
const LARGEST = 12

/** A doubt and no refutation, since the author may have meant the circuit for some sizes only, and not said so. */
export function wrongElsewhere({ sizes, problem }: Circuit, { patterns }: Inputs, runner: Runner): string | undefined {
  const end = runner.work + runner.allowance.rare / 4
  for (let n = problem.smallest; sizes && n < Math.min(LARGEST, Math.max(...sizes)) && runner.work < end; n++) {
    const fails = (pattern: Pattern): boolean =>
      runner.run(pattern, n, { most: end - runner.work, isAside: true }).ending === 'failed'
    const failing = sizes.includes(n) ? undefined : patterns.slice(0, PLAIN).find(fails)
    if (failing)
      return `it fails at n = ${n} (${failing.name}), which is not among its sizes; mend it, or refuse such inputs`
  }
  return undefined
}
