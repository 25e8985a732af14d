import type { Bank, Block, Trace } from '../language/dag.ts'
import { schedule } from '../language/schedule.ts'
import { blockInside, count, countBank, longestPath } from './count.ts'
import type { Model } from './models.ts'

/** The depth with each loop charged only for the copies that changed something in one evaluation. */
export function settledDepth(
  block: Block,
  model: Model,
  trace: Trace,
  figure: 'depth' | 'oracleDepth' = 'depth',
): bigint {
  if (trace.size === 0) return count(block, model)[figure]
  return longestPath(schedule(block).banks, (bank: Bank) => {
    const copies = trace.get(bank)
    const inner = blockInside(bank, model)
    if (!copies || !inner) return countBank(bank, model)[figure]
    return copies.reduce((sum, copy) => sum + settledDepth(inner, model, copy, figure), 0n)
  })
}
