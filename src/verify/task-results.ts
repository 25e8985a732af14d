import type { Outcome } from '../definition/claims.ts'
import type { Measurement } from './growth/measure.ts'
import type { TaskResult } from './perform.ts'
import { SweepTotals } from './sweep-totals.ts'

/** The evidence so far. The order in which it arrives makes no difference. */
export class TaskResults {
  readonly measurements = new Map<number, Measurement>()
  readonly outcomes = new Map<number, Outcome>()
  readonly totals = new Map<string, SweepTotals>()

  add({ measurements = [], outcomes = [], sweeps = [] }: TaskResult): void {
    for (const [claim, measurement] of measurements) this.measurements.set(claim, measurement)
    for (const [claim, outcome] of outcomes) this.outcomes.set(claim, outcome)
    for (const [id, figures] of sweeps) {
      if (!this.totals.has(id)) this.totals.set(id, new SweepTotals())
      this.totals.get(id)!.add(figures)
    }
  }

  /** All of it, in the form that `add` takes. */
  total(): TaskResult {
    const sweeps = Array.from(this.totals, ([id, totals]) => [id, totals.rows()] as const)
    return { measurements: [...this.measurements], outcomes: [...this.outcomes], sweeps }
  }
}
