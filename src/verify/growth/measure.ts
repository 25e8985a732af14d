// Exact counts of a built family, at sizes far past any that can be evaluated.
import type { Circuit } from '../../definition/circuit.ts'
import type { Options } from '../../definition/claims.ts'
import { MIN_SCALES } from '../../growth/reading.ts'
import { banksIn } from '../../language/dag.ts'
import { oracleAssumptions } from '../assumptions.ts'
import { SLOW_FACTORS, endsEarly, notCounted } from './blind-spots.ts'
import { LONG_TEXT, affordableRungs, effortOf, isOverflow, noCountAt, requireWritable } from './limits.ts'
import { countOf, familiesOf, members, type Quantity } from './members.ts'
import { lookOffLadder, type OffLadder } from './off-ladder.ts'
import type { CountAt } from './results.ts'

export interface Measurement extends OffLadder {
  /** The counts on the ladder. */
  readonly figures: CountAt[]
  /** Why there are no figures at larger sizes, if a build or a count failed. */
  stopped?: string
}

/** One quantity, as its ladder is counted. */
interface Ladder {
  readonly figures: CountAt[]
  readonly efforts: number[]
  /** What the model takes on trust about the oracles that the circuit calls. */
  oracles: string[]
  failure?: { readonly n: bigint; readonly error: unknown }
}

/** Builds the circuit once at each size, for all the quantities. */
export function measureGrowth(circuit: Circuit, options: Options, quantities: readonly Quantity[]): Measurement[] {
  const families = familiesOf(circuit, options, quantities)
  return countLadders(circuit, options, quantities).map(({ figures, efforts, oracles, failure }, i) => {
    const stopped = failure && noCountAt(failure.n, failure.error)
    if (figures.length < MIN_SCALES) return { figures, assumptions: oracles, stopped }
    const off = lookOffLadder(figures, affordableRungs(efforts), families[i])
    const unseen = [...endsEarly(figures.at(-1)!.k), ...notCounted(failure ? [failure.n] : []), SLOW_FACTORS]
    // A count that was short at one rung and overflows at the next has a term that the figures do not show.
    const bursts = failure && isOverflow(failure.error) && efforts.at(-1)! < LONG_TEXT
    const lost = bursts ? stopped : off.lost
    return { figures, assumptions: [...oracles, ...unseen, ...off.assumptions], stopped, lost, uneven: off.uneven }
  })
}

function countLadders(circuit: Circuit, options: Options, quantities: readonly Quantity[]): Ladder[] {
  const ladders = quantities.map((): Ladder => ({ figures: [], efforts: [], oracles: [] }))
  let n = 0n
  try {
    for (const [k, dag] of members(circuit, options, (next) => (n = 1n << BigInt(next)))) {
      quantities.forEach(({ model, measure }, i) => {
        const ladder = ladders[i]
        if (ladder.failure) return
        try {
          const value = requireWritable(countOf(circuit, dag, n, model, measure))
          ladder.oracles = oracleAssumptions(dag, model)
          ladder.figures.push({ k, value: String(value) })
          ladder.efforts.push(effortOf(banksIn(dag), value))
        } catch (error) {
          ladder.failure = { n, error }
        }
      })
      if (ladders.every(({ failure }) => failure)) break
    }
  } catch (error) {
    for (const ladder of ladders) ladder.failure ??= { n, error }
  }
  return ladders
}
