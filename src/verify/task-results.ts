import type { Outcome } from '../definition/claims.ts'
import type { GateRuns } from './gates.ts'
import type { Measurement } from './growth/measure.ts'
import type { Searched } from './headroom/index.ts'
import type { TaskResult } from './perform.ts'
import { SweepTotals } from './sweep-totals.ts'

/** The evidence so far. The order in which it arrives makes no difference. */
export class TaskResults {
  readonly measurements = new Map<number, Measurement>()
  readonly outcomes = new Map<number, Outcome>()
  readonly searches = new Map<number, Searched>()
  readonly gates = new Map<number, GateRuns>()
  readonly totals = new Map<string, SweepTotals>()

  add({ measurements = [], outcomes = [], sweeps = [], searches = [], gates = [] }: TaskResult): void {
    for (const [claim, measurement] of measurements) this.measurements.set(claim, measurement)
    for (const [claim, outcome] of outcomes) this.outcomes.set(claim, outcome)
    for (const [claim, searched] of searches) this.searches.set(claim, searched)
    for (const [claim, runs] of gates) this.gates.set(claim, runs)
    for (const [id, figures] of sweeps) {
      if (!this.totals.has(id)) this.totals.set(id, new SweepTotals())
      this.totals.get(id)!.add(figures)
    }
  }

  /** All of it, in the form that `add` takes. */
  total(): TaskResult {
    const sweeps = Array.from(this.totals, ([id, totals]) => [id, totals.rows()] as const)
    const { measurements, outcomes, searches, gates } = this
    return {
      measurements: [...measurements],
      outcomes: [...outcomes],
      sweeps,
      searches: [...searches],
      gates: [...gates],
    }
  }
}
