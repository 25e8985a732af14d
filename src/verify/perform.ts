// Doing one task.
import * as v from 'valibot'
import { VERDICTS, type Outcome } from '../definition/claims.ts'
import { NATURAL, TEXT, fields, validate } from '../support/index.ts'
import { runGates, type GateRuns } from './gates.ts'
import { measureGrowth, type Measurement } from './growth/measure.ts'
import { searchHeadroom, type Searched } from './headroom/index.ts'
import type { Task } from './plan.ts'
import type { SweepRows } from './results.ts'
import { fewSmall, numbered, runSamples, type Numbered } from './runs.ts'
import { searchRare } from './search/rare.ts'
import { withoutBlanks, type VerifyRequest } from './select.ts'

const OUTCOME = fields({ verdict: v.picklist(VERDICTS), runs: NATURAL, evidence: TEXT }, { witness: TEXT })

/** What some tasks found, as plain data. Claims go by their places in the outline, and sweeps by their ids. */
export interface TaskResult {
  readonly measurements?: readonly (readonly [number, Measurement])[]
  readonly outcomes?: readonly (readonly [number, Outcome])[]
  readonly sweeps?: readonly (readonly [string, Partial<SweepRows>])[]
  readonly searches?: readonly (readonly [number, Searched])[]
  readonly gates?: readonly (readonly [number, GateRuns])[]
}

/** `given` are the user's graphs, in place of the circuit's samples. */
export function perform(task: Task, { effort, seed, graphs }: VerifyRequest, given?: Iterable<Numbered>): TaskResult {
  if (task.kind === 'experiment') {
    const trial = { circuit: task.circuit, effort, seed, options: withoutBlanks(task.options) }
    const outcome = task.experiment.run(trial)
    validate(`${task.id}: from the experiment on ${task.experiment.measure}`, outcome, OUTCOME)
    return { outcomes: [[task.claim, outcome]] }
  }
  const { circuit, options } = task
  if (task.kind === 'growth') {
    const measurements = measureGrowth(circuit, options, [...task.quantities.values()])
    return { measurements: Array.from(task.quantities.keys(), (claim, i) => [claim, measurements[i]]) }
  }
  if (task.kind === 'gates') {
    const found = runGates(task, task.model, effort, seed)
    return { gates: task.claims.map((claim) => [claim, found]) }
  }
  if (task.kind === 'rare') return { sweeps: [[task.id, searchRare(task, effort, seed)]] }
  if (task.kind === 'headroom') {
    const { rows, claims } = searchHeadroom(task, [...task.quantities.values()], effort, seed)
    // A sweep of the user's graphs counts only those, unless the search has a failure to show.
    const shown = graphs && !rows.failure ? { capacities: rows.capacities } : rows
    return {
      sweeps: [[task.id, shown]],
      searches: Array.from(task.quantities.keys(), (claim, i) => [claim, claims[i]]),
    }
  }
  const isSmall = task.expand === 'all'
  const samples =
    given ?? numbered(circuit.samples(isSmall ? 'quick' : effort, seed, options), task.portion, task.portions)
  return { sweeps: [[task.id, runSamples(task, isSmall ? fewSmall(task, samples, effort) : samples)]] }
}
