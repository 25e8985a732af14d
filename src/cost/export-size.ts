// Whether a circuit can be written out, decided from its counts before any gate is built.
import { wiresOf, type Bank, type Dag } from '../language/dag.ts'
import { MAX_GATES, MAX_PORT_BITS } from '../netlist/limits.ts'
import { count } from './count.ts'
import type { Model } from './models.ts'

export interface Excess {
  readonly measure: string
  readonly size: bigint
  readonly limit: number
}

/** The first limit that the netlist would pass, if any. They are the readers' limits, so what is written can be read. */
export function excessOf(dag: Dag, model: Model): Excess | undefined {
  const { gates, wires } = count(dag, { ...model, price: (bank) => priceAsWritten(bank, model) })
  return [
    { measure: 'gates', size: gates, limit: MAX_GATES },
    { measure: 'gates, counting one of k inputs as k − 1', size: wires - gates, limit: MAX_GATES },
    { measure: 'input bits', size: wiresOf(dag.params), limit: MAX_PORT_BITS },
    { measure: 'output bits', size: wiresOf(dag.results), limit: MAX_PORT_BITS },
  ].find(({ size, limit }) => size > limit)
}

/** A black box is wired to its query once, where the model charges the query to every bit of the answer. */
function priceAsWritten(bank: Bank, model: Model): ReturnType<Model['price']> {
  const price = model.price(bank)
  return bank.op.kind === 'oracle' ? { ...price, wires: price.gates + wiresOf(bank.inputs) } : price
}

/** The n just under the first that is too large, from `smallest` up; sizes are taken to grow with n. */
export function lastBefore(isTooLarge: (n: bigint) => boolean, smallest: bigint, tooLarge: bigint): bigint {
  let [low, high] = [smallest - 1n, tooLarge]
  while (high - low > 1n) {
    // Doubling comes first, since `tooLarge` may have thousands of digits.
    const probe = 4n * low + 4n < high ? 2n * low + 1n : (low + high) / 2n
    if (isTooLarge(probe)) high = probe
    else low = probe
  }
  return low
}
