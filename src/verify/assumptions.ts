// What a verdict takes on trust.
import { oraclesUsed } from '../cost/count.ts'
import { MODELS, type Model } from '../cost/models.ts'
import type { Circuit } from '../definition/circuit.ts'
import type { Dag } from '../language/dag.ts'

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

/** One line for each class or cost that is cited for the oracles left unexpanded, and one for the promises. */
export function oracleAssumptions(dag: Dag, model: Model): string[] {
  const lines = Array.from(oraclesUsed(dag, model), (oracle) =>
    model.name === 'pram'
      ? `${oracle.name} is charged its cited cost (${oracle.pram?.source}).`
      : `${oracle.name} is in ${oracle.class} (${oracle.source}).`,
  )
  const promising = [...oraclesUsed(dag, MODELS.oracle)].filter(({ violation }) => violation).map(({ name }) => name)
  const promises = `Every query to ${promising.sort().join(', ')} keeps its oracle’s promise. That was only sampled, in the runs.`
  return [...[...new Set(lines)].sort(), ...(promising.length > 0 ? [promises] : [])]
}
