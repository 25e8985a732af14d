// What a verdict takes on trust.
import type { Model } from '../cost/models.ts'
import type { Circuit } from '../definition/circuit.ts'
import type { Oracle } from '../language/dag.ts'

const UNIFORMITY =
  'The family is uniform. One program builds it from n alone, but that program’s space is not measured.'
const CONCURRENT_WRITES = 'Of the words written to one cell in one step, the least or the greatest is kept.'

/** Those that are known before the circuit is built. */
export function circuitAssumptions(circuit: Circuit, model: Model, measure: string): string[] {
  const brent = `Time on ${circuit.processors?.text} processors follows Brent’s rule, with their allocation free.`
  return [
    UNIFORMITY,
    ...circuit.problem.assumptions,
    ...circuit.assumptions,
    ...(model.name === 'pram' ? [CONCURRENT_WRITES] : []),
    ...(measure === 'brent' ? [brent] : []),
  ]
}

/** One line for each class or cost that is cited for the oracles left unexpanded. */
export function oracleAssumptions(oracles: Iterable<Oracle>, model: Model): string[] {
  const lines = Array.from(oracles, (oracle) =>
    model.name === 'pram'
      ? `${oracle.name} is charged its cited cost (${oracle.pram?.source}).`
      : `${oracle.name} is in ${oracle.class} (${oracle.source}).`,
  )
  return [...new Set(lines)].sort()
}
