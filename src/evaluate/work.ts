// What a step costs the evaluator, counted so that a search can be bounded without a clock. 10⁸ units take about a second.
import type { Op } from '../language/dag.ts'
import type { Step } from './layering.ts'
import type { Value } from './store.ts'

const PER_STEP = 300
/** Against 1 for any other bank. These call the author's JavaScript, or a solver and the test of its promise. */
const PER_LANE: Partial<Record<Op['kind'], number>> = { wire: 5, constant: 5, lookup: 5, oracle: 12 }
/** A fused bank takes four lanes at once, and stores none. */
const PER_FUSED_LANE = 1 / 4

export function workOf({ bank, kernel, reads, writes }: Step, values: readonly Value[]): number {
  let lanes = 1
  for (const { id } of writes) lanes = Math.max(lanes, values[id].valid)
  for (const { id } of reads) lanes = Math.max(lanes, values[id].live)
  const { kind } = bank.op
  return PER_STEP + lanes * (kernel ? 1 + kernel.banks.length * PER_FUSED_LANE : (PER_LANE[kind] ?? 1))
}
