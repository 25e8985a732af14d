// How far the runs went, and what they left out, as assumptions.
import { counted, formatSize } from '../support/index.ts'
import type { GateRuns } from './gates.ts'
import type { Searched } from './headroom/index.ts'
import type { Sweep } from './results.ts'

const NO_SEARCH = 'Its budgets and bounds are enough at every n. These shards are of version 1, which had no search.'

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
      !sweeps.some(({ failure }) => failure) &&
      `Answers were checked up to n = ${formatSize(largest)}. That the circuit is right beyond that is assumed.`,
    tooLarge && `${counted(tooLarge.count, 'sample was', 'samples were')} too large to run, from ${tooLarge.example}.`,
    unexpanded && 'The oracles’ expansions are right. No input here was small enough to run them on.',
    gates?.runs === 0 &&
      `The gates compute what the word evaluator does. ${gates.whyNot ?? 'They were too many to run.'}`,
    ...(searched?.assumptions ?? [NO_SEARCH]),
  ]
  return lines.filter((line) => typeof line === 'string')
}
