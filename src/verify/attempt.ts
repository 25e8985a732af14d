// One strict run, and what its ending means for a claim.
import { count } from '../cost/count.ts'
import { MODELS, expanding } from '../cost/models.ts'
import { build } from '../definition/build.ts'
import { Refusal, WrongAnswer, execute, type ExecuteOptions, type Execution } from '../definition/execute.ts'
import { LaneLimitError } from '../evaluate/evaluate.ts'
import { LemmaFailure } from '../evaluate/record.ts'
import { CircuitError, UnfixedTable } from '../language/mistake.ts'
import { CheckFailure } from '../support/index.ts'
import { expander, type SweepPlan } from './plan.ts'
import type { Failure, Skip } from './results.ts'

export type Trial = Pick<SweepPlan, 'circuit' | 'options' | 'expand'>
export type Fault = Pick<Failure, 'kind' | 'message' | 'lemma'>

export type Attempt =
  | { readonly ending: 'passed'; readonly run: Execution<unknown> }
  | { readonly ending: 'failed'; readonly fault: Fault }
  | { readonly ending: 'skipped'; readonly cause: Skip['cause']; readonly message: string }

/** Expansions multiply matrices, so a run with all of them is held to fewer lanes. */
const EXPANDED_LANES = 2 ** 22

export function attempt(trial: Trial, instance: unknown, how: ExecuteOptions = {}): Attempt {
  const { circuit, options, expand } = trial
  const n = circuit.problem.size(instance)
  const { smallest } = circuit.problem
  if (n < smallest) return { ending: 'skipped', cause: 'refused', message: `n is ${n}, below the least, ${smallest}` }
  const limit = expand === 'all' ? { maxLanes: Math.min(EXPANDED_LANES, circuit.limit?.lanes ?? Infinity) } : {}
  try {
    return {
      ending: 'passed',
      run: execute(circuit, instance, { strict: true, options, expand: expander(expand), ...limit, ...how }),
    }
  } catch (error) {
    if (error instanceof CircuitError) requireBuilds(trial, n)
    return endingOf(error)
  }
}

/** A mistake in the circuit's text is bad input, where the same error in a run is evidence. */
function requireBuilds({ circuit, options, expand }: Trial, n: number): void {
  count(build(circuit, n, options), expanding(MODELS.oracle, expander(expand)))
}

function endingOf(error: unknown): Attempt {
  if (!(error instanceof Error) || error instanceof UnfixedTable) throw error
  const { message } = error
  const failed = (kind: Fault['kind'], lemma?: string): Attempt => ({
    ending: 'failed',
    fault: { kind, message, lemma },
  })
  if (error instanceof LaneLimitError) return { ending: 'skipped', cause: 'too large', message }
  if (error instanceof Refusal) return { ending: 'skipped', cause: 'refused', message }
  if (error instanceof CircuitError) return failed('overflow')
  if (error instanceof WrongAnswer) return failed('answer')
  if (error instanceof LemmaFailure) return failed('lemma', error.lemma)
  if (error instanceof CheckFailure) return failed('promise')
  throw error
}

export function isAboutAnswer({ kind }: Fault): boolean {
  return kind === 'answer' || kind === 'overflow'
}
