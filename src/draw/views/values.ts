// What the wires carried in one evaluation.
import { evaluateDag } from '../../evaluate/evaluate.ts'
import type { EvaluateOptions, Place } from '../../evaluate/options.ts'
import { NONE, type Bank, type Block, type Dag, type Loop, type Signal } from '../../language/dag.ts'
import { schedule } from '../../language/schedule.ts'
import { laneAt, type Lanes } from '../../language/solver.ts'
import { InputError, compact } from '../../support/index.ts'
import type { Level } from '../diagram/diagram.ts'

export interface WireValues {
  /** Within a loop, in the chosen copy. */
  readonly lanes: ReadonlyMap<Signal, Lanes>
  /** How many of a loop's copies ran before its state stood still. */
  readonly used: ReadonlyMap<Bank, number>
}

/** Watching every bank is slow. The work is counted in lanes, and a bank costs some by itself. */
const MAX_WORK = 4e8
const BANK_WORK = 1500

/** Evaluates a circuit. `copies` chooses a copy of each nested loop, from 0 and outermost first; by default the first. */
export function watch(
  dag: Dag,
  inputs: Readonly<Record<string, ArrayLike<number>>>,
  copies: readonly number[],
  options: EvaluateOptions,
): WireValues {
  const lanes = new Map<Signal, Lanes>()
  const used = new Map<Bank, number>()
  const banks = new Set(banksWithin(dag))
  const loops = new Map([...banks].filter(({ op }) => op.kind === 'loop').map((bank) => [bank.module.path, bank]))
  const last = new Map<Bank, number>()
  // Later copies overwrite earlier ones. If a loop stops early, the copies that it skips equal the last that it ran.
  const wanted = (place: Place): boolean => place.copies.every((copy, k) => copy <= (copies[k] ?? 0))
  const kept = ({ length, live, data }: Lanes): Lanes => ({ length, live, data: data.slice(0, live) })
  let work = 0

  for (const [k, param] of dag.params.entries()) lanes.set(param, padded(param, inputs[dag.inputNames[k]]))
  evaluateDag(dag, inputs, {
    ...options,
    onCopy(_, place) {
      const bank = loops.get(place.path)
      if (!bank) return
      const copy = place.copies.at(-1)!
      last.set(bank, copy)
      if (!wanted(place)) return
      const { params, results } = (bank.op as Loop).body
      const given = (copy === 0 ? bank.inputs : results).map((signal) => lanes.get(signal))
      given.forEach((value, k) => value && lanes.set(params[k], value))
    },
    onBank(bank, outputs, place) {
      work += outputs.reduce((sum, output) => sum + (output?.live ?? 0), BANK_WORK)
      if (work > MAX_WORK) throw new InputError('following every wire takes too long; try a smaller input')
      if (!banks.has(bank) || !wanted(place)) return
      outputs.forEach((output, k) => output && lanes.set(bank.outputs[k], kept(output)))
      if (last.has(bank)) used.set(bank, last.get(bank)! + 1)
    },
  })
  return { lanes, used }
}

function padded({ type, length }: Signal, list: ArrayLike<number>): Lanes {
  const data = Int32Array.from([...Array.from(list), type === 'bits' ? 0 : NONE])
  return { length: Number(length), live: Math.min(Number(length), data.length), data }
}

/** The banks of a block, each loop followed by those of its body. */
export function banksWithin(block: Block): Bank[] {
  return schedule(block).banks.flatMap((bank) =>
    bank.op.kind === 'loop' ? [bank, ...banksWithin(bank.op.body)] : bank,
  )
}

export function levelOf(signals: readonly Signal[], values: WireValues | undefined): Level | undefined {
  const seen = new Set<boolean>()
  for (const signal of signals) {
    const lanes = values?.lanes.get(signal)
    if (!lanes) return undefined
    for (const word of lanes.data.subarray(0, lanes.live)) seen.add(word !== (signal.type === 'bits' ? 0 : NONE))
  }
  return seen.size > 1 ? 'mixed' : seen.has(true) ? 'high' : 'low'
}

/** The first lanes of a vector, as a line of text if they are known. A dash is none. */
export function firstLanes(signal: Signal, values: WireValues | undefined): string[] {
  const lanes = values?.lanes.get(signal)
  if (!lanes) return []
  const [most, between] = signal.type === 'bits' ? [16, ''] : [8, ' ']
  const words = Array.from({ length: Math.min(lanes.length, most) }, (_, lane) => laneAt(lanes, lane))
  return [`= ${words.map((word) => (word === NONE ? '–' : word)).join(between)}${lanes.length > most ? ' …' : ''}`]
}

/** For a loop, how many copies ran before its state stood still, as a line of text if that is known. */
export function copiesUsed({ banks }: { readonly banks: readonly Bank[] }, values: WireValues | undefined): string[] {
  const used = banks.length === 1 ? values?.used.get(banks[0]) : undefined
  return used === undefined ? [] : [`${compact.counted(used, 'copy', 'copies')} evaluated`]
}
