// Exact counts of a built family, at sizes far past any that can be evaluated.
import { brentTime, count, oraclesUsed } from '../../cost/count.ts'
import type { Model } from '../../cost/models.ts'
import { build, processorsOf } from '../../definition/build.ts'
import type { Circuit } from '../../definition/circuit.ts'
import type { Options } from '../../definition/claims.ts'
import type { ParsedClaim } from '../../growth/claim.ts'
import { banksIn, type Dag } from '../../language/dag.ts'
import { InputError } from '../../support/index.ts'
import { oracleAssumptions } from '../assumptions.ts'
import type { CountAt } from './results.ts'

/** Multiples of 2, 3 and 5, so that roots of n are whole. */
const SCALES = [30, 60, 120, 240, 480, 960, 1920, 3840]
/** Built first, and not counted, to find a circuit whose text unrolls n times before it fills the memory. */
const TRIAL_SCALES = [2, 4, 8, 15]
const MAX_BANKS = 300_000
/** Below these k, rounding and terms of lower order can hide such a factor. */
const SEES_LOG = 200
const SEES_LOG_LOG = 900

export type Quantity = Pick<ParsedClaim, 'model' | 'measure'>

export interface Measurement {
  readonly figures: CountAt[]
  /** What the model takes on trust about the oracles that the circuit calls. */
  assumptions: string[]
  /** Why there are no figures at larger sizes, if a build or a count failed. */
  stopped?: string
}

export function countOf(circuit: Circuit, dag: Dag, n: bigint, model: Model, measure: string): bigint {
  const totals = count(dag, model)
  return measure === 'brent' ? brentTime(totals, processorsOf(circuit).count(n)) : totals[model.measures[measure]]
}

/** Builds the circuit once at each scale, for all the quantities. */
export function measureGrowth(circuit: Circuit, options: Options, quantities: readonly Quantity[]): Measurement[] {
  const measurements = quantities.map((): Measurement => ({ figures: [], assumptions: [] }))
  let reached = 0
  try {
    for (const [k, dag] of members(circuit, options, (next) => (reached = next))) {
      quantities.forEach(({ model, measure }, i) => {
        const measurement = measurements[i]
        if (measurement.stopped) return
        try {
          measurement.figures.push({ k, value: String(countOf(circuit, dag, 1n << BigInt(k), model, measure)) })
          measurement.assumptions = [...oracleAssumptions(oraclesUsed(dag, model), model), ...blindSpots(k)]
        } catch (error) {
          measurement.stopped = whyStopped(k, error)
        }
      })
    }
  } catch (error) {
    for (const measurement of measurements) measurement.stopped ??= whyStopped(reached, error)
  }
  return measurements
}

function whyStopped(k: number, error: unknown): string {
  return `no count at n = 2^${k}: ${error instanceof Error ? error.message : String(error)}`
}

function blindSpots(k: number): string[] {
  const hidden = k < SEES_LOG ? 'a term with one more factor log n' : k < SEES_LOG_LOG && 'a factor log log n'
  return hidden ? [`Growth is read up to n = 2^${k} only, where ${hidden} can go unseen.`] : []
}

/** The family's members at its scales. It throws at the first that cannot be built. */
export function* members(circuit: Circuit, options: Options, onStart?: (k: number) => void): Iterable<[number, Dag]> {
  const at = (k: number): Dag => build(circuit, 1n << BigInt(k), options, { keepSites: false })
  const banks = circuit.scales ? [] : TRIAL_SCALES.reduce((known: number[], k) => tried(known, () => at(k)), [])
  for (const k of circuit.scales ?? SCALES) {
    onStart?.(k)
    if (!circuit.scales && isTooLong(banks)) {
      throw new InputError('its text unrolls into too many banks; use repeat, or give the circuit smaller scales')
    }
    const dag = at(k)
    banks.push(banksIn(dag))
    yield [k, dag]
  }
}

/** A circuit need not exist at the trial sizes. */
function tried(banks: number[], make: () => Dag): number[] {
  try {
    return isTooLong(banks) ? banks : [...banks, banksIn(make())]
  } catch {
    return banks
  }
}

/** If the text grows as a power of n, doubling k squares the factor by which it last grew. */
function isTooLong(banks: readonly number[]): boolean {
  const [before, last] = banks.slice(-2)
  return last > 200 && last * (last / before) ** 2 > MAX_BANKS
}
