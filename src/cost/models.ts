// A cost model says which oracles are expanded, and what one bank costs.
import { isFree, wiresOf, type Bank, type Oracle, type Signal } from '../language/dag.ts'
import { larger, unknownName } from '../support/index.ts'
import type { Basis } from './gadgets/flatten.ts'
import { layBank } from './gadgets/lay-bank.ts'
import { Net, type FanIn } from './gadgets/net.ts'

/** Depths add along a path, and sizes over everything. On a PRAM, `depth` is time and `gates` is work. */
export interface Tally {
  readonly depth: bigint
  readonly oracleDepth: bigint
  readonly gates: bigint
  readonly wires: bigint
  readonly oracleGates: bigint
  readonly oracleCalls: bigint
  /** The part of a PRAM's work that writes out tables. The copies of a `repeat` share it. */
  readonly tableRows: bigint
}

export const FREE: Tally = {
  depth: 0n,
  oracleDepth: 0n,
  gates: 0n,
  wires: 0n,
  oracleGates: 0n,
  oracleCalls: 0n,
  tableRows: 0n,
}

export type ModelName = 'oracle' | 'ac' | 'nc' | 'pram'

export interface Model extends Basis {
  readonly name: ModelName
  readonly summary: string
  /** The names of its measures, and the figure that each is. */
  readonly measures: Readonly<Record<string, keyof Tally>>
  /** The cost of a primitive, or of an oracle that is not expanded. */
  price(bank: Bank): Tally
}

function gateModel(fanIn: FanIn): Pick<Model, 'fanIn' | 'price'> {
  return {
    fanIn,
    price(bank) {
      if (bank.op.kind === 'oracle') {
        // An oracle decides a language, so each bit of the answer is a gate of its own that reads the whole query.
        const gates = wiresOf(bank.outputs)
        return {
          ...FREE,
          depth: 1n,
          oracleDepth: 1n,
          gates,
          wires: gates * wiresOf(bank.inputs),
          oracleGates: gates,
          oracleCalls: 1n,
        }
      }
      const net = new Net(fanIn)
      const { depth } = layBank(net, bank)
      return { ...FREE, depth: BigInt(depth), gates: net.gates, wires: net.wires }
    },
  }
}

/** One step, on a processor for each lane. Concurrent writes keep the least or greatest word. */
function pramPrice({ op, inputs, outputs }: Bank): Tally {
  // A gather's work is its reads, however long the vector that it reads from.
  const touched = op.kind === 'gather' ? outputs : [...inputs, ...outputs]
  const lanes = larger(1n, ...touched.map((signal) => signal.length))
  const tableRows = op.kind === 'lookup' ? inputs[0].max + 1n : op.kind === 'gather' ? rowsBehind(inputs[0]) : 0n
  if (op.kind !== 'oracle') return isFree(op) ? FREE : { ...FREE, depth: 1n, gates: lanes + tableRows, tableRows }
  const { time, work } = op.oracle.pram!.cost(lanes)
  return { ...FREE, depth: time, gates: work, oracleDepth: 1n, oracleCalls: 1n }
}

/** The lanes of the table that a vector is only a view of: a `constant`, or a `wire` that picks among constants. */
function rowsBehind({ bank, outer, length }: Signal): bigint {
  if (!bank) return outer ? rowsBehind(outer) : 0n
  if (bank.op.kind === 'constant' || (bank.op.kind === 'wire' && isConstant(bank.inputs[0]))) return length
  return isFree(bank.op) ? larger(0n, ...bank.inputs.map(rowsBehind)) : 0n
}

function isConstant({ bank, outer }: Signal): boolean {
  return bank ? isFree(bank.op) && bank.inputs.every(isConstant) : outer !== undefined && isConstant(outer)
}

const COUNTS = { depth: 'depth', gates: 'gates', wires: 'wires' } as const

export const MODELS: Readonly<Record<ModelName, Model>> = {
  oracle: {
    name: 'oracle',
    summary: 'AND and OR gates of any fan-in, and oracle gates',
    measures: { ...COUNTS, oracleGates: 'oracleGates', oracleDepth: 'oracleDepth', oracleCalls: 'oracleCalls' },
    expands: () => false,
    ...gateModel('unbounded'),
  },
  ac: {
    name: 'ac',
    summary: 'AND and OR gates of any fan-in, with the oracles expanded',
    measures: COUNTS,
    expands: () => true,
    ...gateModel('unbounded'),
  },
  nc: {
    name: 'nc',
    summary: 'two-input AND and OR gates, with the oracles expanded',
    measures: COUNTS,
    expands: () => true,
    ...gateModel('two'),
  },
  pram: {
    name: 'pram',
    summary: 'CRCW steps; a cited subroutine is charged its cited cost, and any other oracle is expanded',
    measures: { time: 'depth', work: 'gates' },
    expands: (oracle) => !oracle.pram,
    fanIn: 'unbounded',
    price: pramPrice,
  },
}

export function modelNamed(name: string): Model {
  if (!Object.hasOwn(MODELS, name)) throw unknownName('model', name, Object.keys(MODELS))
  return MODELS[name as ModelName]
}

/** The same model, with some more oracles expanded. */
export function expanding(model: Model, also: (oracle: Oracle) => boolean): Model {
  return { ...model, expands: (oracle) => model.expands(oracle) || also(oracle) }
}

/** A tally under the names of the model's measures. */
export function measuresIn(model: Model, tally: Tally): Record<string, bigint> {
  return Object.fromEntries(Object.entries(model.measures).map(([name, figure]) => [name, tally[figure]]))
}

const withExpansions = new Map<string, Model>()

/** A model that also expands the oracles of these names. Counts are remembered by model, so equal ones are one object. */
export function modelExpanding(name: string, oracles: readonly string[]): Model {
  if (oracles.length === 0) return modelNamed(name)
  const key = JSON.stringify([name, oracles])
  const model = withExpansions.get(key) ?? expanding(modelNamed(name), (oracle) => oracles.includes(oracle.name))
  withExpansions.set(key, model)
  return model
}
