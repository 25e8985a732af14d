// Depth and size, counted from the DAG as built.
import { isFree, type Bank, type Block, type Oracle } from '../language/dag.ts'
import { inputsRead, schedule } from '../language/schedule.ts'
import { ceilDiv } from '../support/index.ts'
import { FREE, type Model, type Tally } from './models.ts'

const counted = new WeakMap<Model, WeakMap<Bank | Block, Tally>>()

function remember(model: Model, key: Bank | Block, compute: () => Tally): Tally {
  if (!counted.has(model)) counted.set(model, new WeakMap())
  const known = counted.get(model)!
  let tally = known.get(key)
  if (!tally) known.set(key, (tally = compute()))
  return tally
}

/** What a bank holds under a model: a loop's body, or the expansion of an oracle. */
export function blockInside({ op }: Bank, model: Model): Block | undefined {
  return op.kind === 'loop' ? op.body : op.kind === 'oracle' && model.expands(op.oracle) ? op.expansion() : undefined
}

/** The cost of a whole block. Banks that no result depends on are not part of it. */
export function count(block: Block, model: Model): Tally {
  return remember(model, block, () => countBanks(schedule(block).banks, model))
}

/** The cost of one bank: for a loop, of all its copies. */
export function countBank(bank: Bank, model: Model): Tally {
  if (isFree(bank.op)) return FREE
  return remember(model, bank, () => {
    const { op } = bank
    if (op.kind === 'loop') return times(count(op.body, model), op.budget, op.stage ? op.budget : 1n)
    return op.kind === 'oracle' && model.expands(op.oracle) ? count(op.expansion(), model) : model.price(bank)
  })
}

/** The cost of some banks of one block, in topological order, with all else taken as given. */
export function countBanks(banks: readonly Bank[], model: Model): Tally {
  const tallies = banks.map((bank) => countBank(bank, model))
  const total = (figure: keyof Tally): bigint =>
    tallies.reduce((sum, tally) => (tally[figure] ? sum + tally[figure] : sum), 0n)
  return {
    depth: longestPath(banks, (_, k) => tallies[k].depth),
    oracleDepth: longestPath(banks, (_, k) => tallies[k].oracleDepth),
    gates: total('gates'),
    wires: total('wires'),
    oracleGates: total('oracleGates'),
    oracleCalls: total('oracleCalls'),
    tableRows: total('tableRows'),
  }
}

/** When each bank is done, if it starts once all its inputs are there and takes `duration`. */
export function finishTimes(banks: readonly Bank[], duration: (bank: Bank, k: number) => bigint): Map<Bank, bigint> {
  const finish = new Map<Bank, bigint>()
  banks.forEach((bank, k) => {
    let start = 0n
    for (const input of inputsRead(bank)) {
      const ready = (input.bank && finish.get(input.bank)) ?? 0n
      if (ready > start) start = ready
    }
    finish.set(bank, start + duration(bank, k))
  })
  return finish
}

export function longestPath(banks: readonly Bank[], duration: (bank: Bank, k: number) => bigint): bigint {
  let longest = 0n
  for (const time of finishTimes(banks, duration).values()) if (time > longest) longest = time
  return longest
}

/** `tables` is how many of the copies write out their tables. */
export function times(tally: Tally, copies: bigint, tables = 1n): Tally {
  const scaled: Record<string, bigint> = {}
  for (const figure of Object.keys(FREE) as (keyof Tally)[]) scaled[figure] = tally[figure] * copies
  const tableRows = tally.tableRows * tables
  return { ...(scaled as Record<keyof Tally, bigint>), gates: scaled.gates - scaled.tableRows + tableRows, tableRows }
}

/** Brent's rule: a PRAM computation of this time and work takes at most so many steps on so many processors. */
export function brentTime({ depth: time, gates: work }: Tally, processors: bigint): bigint {
  return time + ceilDiv(work, processors)
}

/** The oracles that remain as gates, or as cited subroutines, under a model. */
export function oraclesUsed(
  block: Block,
  model: Model,
  found = new Set<Oracle>(),
  seen = new Set<Block>(),
): Set<Oracle> {
  if (seen.has(block)) return found
  seen.add(block)
  for (const bank of schedule(block).banks) {
    const inner = blockInside(bank, model)
    if (inner) oraclesUsed(inner, model, found, seen)
    else if (bank.op.kind === 'oracle') found.add(bank.op.oracle)
  }
  return found
}
