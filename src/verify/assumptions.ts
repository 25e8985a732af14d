// What a verdict takes on trust.
import { oraclesUsed } from '../cost/count.ts'
import { MODELS, type Model } from '../cost/models.ts'
import type { Circuit } from '../definition/circuit.ts'
import type { Dag } from '../language/dag.ts'
import { counted, formatSize } from '../support/index.ts'
import type { GateRuns } from './gates.ts'
import type { Searched } from './headroom/index.ts'
import type { Sweep } from './results.ts'

const UNIFORMITY =
  'The family is uniform. One program builds it from n alone, but that program’s space is not measured.'
const CONCURRENT_WRITES = 'Of the words written to one cell in one step, the least or the greatest is kept.'
const NO_SEARCH = 'Its budgets and bounds are enough at every n. These shards are of version 1, which had no search.'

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

/** How far the runs went, and what they left out. */
export function runAssumptions(
  sweeps: readonly Sweep[],
  largest: number,
  searched?: Searched,
  gates?: GateRuns,
): string[] {
  const unexpanded = sweeps.some(({ expand, runs }) => expand === 'all' && runs === 0)
  const tooLarge = sweeps[0].skips.find(({ cause }) => cause === 'too large')
  const lines = [
    largest > 0 &&
      `Answers were checked up to n = ${formatSize(largest)}. That the circuit is right beyond that is assumed.`,
    tooLarge && `${counted(tooLarge.count, 'sample was', 'samples were')} too large to run, from ${tooLarge.example}.`,
    unexpanded && 'The oracles’ expansions are right. No input here was small enough to run them on.',
    gates?.runs === 0 &&
      `The gates compute what the word evaluator does. ${gates.whyNot ?? 'They were too many to run.'}`,
    ...(searched?.assumptions ?? [NO_SEARCH]),
  ]
  return lines.filter((line) => typeof line === 'string')
}
