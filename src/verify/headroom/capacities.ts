// Where a circuit's text allows for only so much: rounds, bits, lanes, or a number that stands for "large".
import { isFree, type Bank, type Block, type Signal } from '../../language/dag.ts'
import { schedule } from '../../language/schedule.ts'
import { remembered } from '../../support/index.ts'
import type { Demand } from './demand.ts'
import type { WatchedMember } from './watched.ts'

type CapacityKind = 'rounds' | 'bound' | 'lanes' | 'constant' | 'inputs'

/** One capacity, in one member. */
export interface Capacity {
  /** The same at every n. */
  readonly key: string
  readonly kind: CapacityKind
  /** Such as `the loop "jump"`. */
  readonly name: string
  /** Absent for one that is in no single place. */
  readonly bank?: Bank
  /** Its line, or else its module. */
  readonly where: () => string
  /** The greatest demand that it meets. */
  readonly limit: bigint
  /** The greatest demand that the static bounds allow. Absent if they do not say. */
  readonly ceiling?: bigint
  /** Set if only a limit that is the same at every n looks like a capacity here. */
  readonly onlyIfFixed?: boolean
  /** Set for a loop whose budget follows from a measure. */
  readonly isDerived?: boolean
  readonly demand: Demand
}

/** The same for the capacities of one bank, such as the vectors of a loop's state. */
export function ownerOf({ key }: Capacity): string {
  return key.replace(/\.\d+$/, '')
}

type Found = Omit<Capacity, 'key' | 'where'>

/** Of the banks from one place, this many are watched, and the last. */
const FIRST_FEW = 8
/** A place that makes this many banks, in series, is taken for the body of a `for`, or of a recursion. */
const UNROLLED = 3

/** What only checks read is left out, and so are the oracles' expansions, which are not the author's. */
export function capacitiesOf(member: WatchedMember, isFar: boolean, block: Block = member.dag, outer = ''): Capacity[] {
  const byPlace = new Map<string, Bank[]>()
  for (const bank of schedule(block).banks) {
    if (isFree(bank.op) && foundIn(bank, block).length === 0) continue
    const place = outer + member.placeOf(bank)
    remembered(byPlace, place, () => []).push(bank)
  }
  return [...byPlace].flatMap(([place, banks]) => {
    const keyed = (bank: Bank, found: readonly Found[], which: string | number): Capacity[] =>
      found.map((each, k) => ({ ...each, bank, key: `${place} ${which}.${k}`, where: () => member.whereIs(bank) }))
    const chosen = new Map<string | number, Bank>(banks.slice(0, FIRST_FEW).entries())
    // The far sizes decide what is watched, so a small one must offer its last bank in case they have more.
    if (!isFar || banks.length > FIRST_FEW) chosen.set('last', banks.at(-1)!)
    const own = [...chosen].flatMap(([which, bank]) => [
      ...keyed(bank, foundIn(bank, block), which),
      ...(bank.op.kind === 'loop' ? capacitiesOf(member, isFar, bank.op.body, `${outer}${which} `) : []),
    ])
    const isUnrolled = !isFree(banks[0].op) && (!isFar || areRounds(banks))
    return isUnrolled ? [...own, ...keyed(banks[0], [unrolled(banks, block)], 'all')] : own
  })
}

/** Whether each bank feeds the next, as rounds do. A short fold over vectors made beforehand is no loop. */
function areRounds(banks: readonly Bank[]): boolean {
  if (banks.length < UNROLLED) return false
  const [before, last] = [-3, -2].map((k) => behind(banks.at(k + 1)!, banks.at(k)!))
  const isOld = ({ id }: Signal): boolean => id < banks[0].outputs[0].id
  const isFold = [...last].some((signal) => isOld(signal) && !before.has(signal))
  return banks.at(-2)!.outputs.some((signal) => last.has(signal)) && (!isFold || banks.length >= FIRST_FEW)
}

/** What a bank depends on, going no further back than an earlier one. */
function behind({ inputs }: Bank, earlier: Bank): Set<Signal> {
  const found = new Set(inputs)
  for (const { bank, id } of found)
    if (bank !== earlier && id > earlier.outputs[0].id) bank?.inputs.forEach((input) => found.add(input))
  return found
}

function unrolled(banks: readonly Bank[], block: Block): Found {
  const demand = { of: 'repeats', block, signals: banks.map(({ outputs }) => outputs[0]) } as const
  return { kind: 'rounds', name: 'the step that is repeated', limit: BigInt(banks.length), demand }
}

function foundIn(bank: Bank, block: Block): Found[] {
  const { op, inputs, outputs } = bank
  const [[x, y], [out]] = [inputs, outputs]
  const words = (kind: CapacityKind, name: string, signal: Signal, limit: bigint, below?: bigint): Found => {
    return { kind, name, limit, ceiling: signal.max, demand: { of: 'words', block, signal, below } }
  }
  const cut = (limit: bigint): Found => {
    return { kind: 'lanes', name: 'the cut', limit, ceiling: x.length, demand: { of: 'lanes', block, signal: x } }
  }
  const indexed = (name: string, signal: Signal, limit: bigint): Found => {
    return { kind: 'lanes', name, limit, ceiling: signal.max + 1n, demand: { of: 'indices', block, signal } }
  }
  const ifFixed = (found: Found): Found => ({ ...found, onlyIfFixed: true })
  const constant = (signal: Signal, value = 0n): Found[] =>
    value > 1n ? [ifFixed(words('constant', `the constant ${value}`, signal, value - 1n))] : []

  switch (op.kind) {
    case 'loop': {
      const name = `the loop ${JSON.stringify(bank.module.name.replace(/#\d+$/, ''))}`
      // Each vector of the state by itself too, since one that counts the copies changes in all of them.
      const all = [...outputs.keys()]
      const fields = all.length > 1 ? [all, ...all.map((field) => [field])] : [all]
      return fields.map((own) => ({
        kind: 'rounds',
        name,
        limit: op.budget,
        isDerived: op.isMeasured,
        demand: { of: 'copies', block, bank, body: op.body, fields: own },
      }))
    }
    case 'fit': {
      if (op.isSafe || x.type === 'bits' || x.length !== out.length) return []
      // A word that stands for infinity is the greatest at every n, and hides how the others grow.
      const finite = ifFixed(words('bound', 'the bound on a word', x, out.max, out.max / 2n))
      return [words('bound', 'the bound on a word', x, out.max), finite]
    }
    case 'lookup':
      return [{ ...words('bound', 'the bound on a table', out, out.max), ceiling: undefined }]
    case 'range':
      return [words('bound', 'the capacity of a range', x, out.length)]
    case 'scatterMin':
    case 'scatterMax':
    case 'mark':
      return [indexed(`the length of a ${op.kind}`, x, out.length)]
    case 'gather':
      return [ifFixed(indexed('the length of a table', y, x.length))]
    case 'slice':
      return [cut(op.start + op.step * out.length)]
    case 'wire':
      return [ifFixed(cut(out.length))]
    case 'shiftRight':
      return constant(x, 1n << BigInt(op.by))
    // In `high · c + low`, c is all the room that `low` has. A product by shifts and additions only looks like that.
    case 'add':
      return multiplicandOf(x) === multiplicandOf(y) ? [] : [...constant(y, factorOf(x)), ...constant(x, factorOf(y))]
    case 'select':
      return [...constant(y, valueOf(inputs[2])), ...constant(inputs[2], valueOf(y))]
    case 'min':
    case 'max':
    case 'lt':
    case 'eq':
    case 'sub':
    case 'div':
    case 'bitAnd':
      return [...constant(x, valueOf(y)), ...constant(y, valueOf(x))]
    default:
      return []
  }
}

function valueOf({ bank }: Signal): bigint | undefined {
  return bank?.op.kind === 'fill' ? bank.op.word : undefined
}

function factorOf({ bank }: Signal): bigint | undefined {
  if (bank?.op.kind === 'shiftLeft') return 1n << BigInt(bank.op.by)
  return bank?.op.kind === 'mul' ? valueOf(bank.inputs[1]) : undefined
}

function multiplicandOf(signal: Signal): Signal {
  const { op, inputs } = signal.bank ?? {}
  const isProduct = op?.kind === 'shiftLeft' || (op?.kind === 'add' && inputs![0].bank?.op.kind === 'shiftLeft')
  return isProduct ? multiplicandOf(inputs![0]) : signal
}
