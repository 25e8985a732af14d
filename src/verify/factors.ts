// Where a depth's factors come from: the loops round the deepest module, and the oracle at the bottom of them.
import { breakdown, type ModuleCost } from '../cost/breakdown.ts'
import type { Model } from '../cost/models.ts'
import type { Circuit } from '../definition/circuit.ts'
import type { Options } from '../definition/claims.ts'
import { readGrowth } from '../growth/reading.ts'
import type { Point } from '../growth/trend.ts'
import { InputError, log2 } from '../support/index.ts'
import { members } from './growth/members.ts'

export interface Factor {
  readonly module: ModuleCost
  /** A loop's budget, or an oracle's depth. */
  readonly figure: bigint
  /** How that figure grows with n, read from the family as built. */
  readonly growth: string
}

/** Enough to read a single factor, and quicker than all. */
const SIZES_READ = 5

export function deepestChild({ children }: ModuleCost): ModuleCost | undefined {
  return children.reduce<ModuleCost | undefined>((a, b) => (!a || b.tally.depth > a.tally.depth ? b : a), undefined)
}

/** Goes down through the deepest child of each module. Nothing is returned unless that passes a loop. */
export function factorsOf(circuit: Circuit, options: Options, model: Model, whole: ModuleCost): Factor[] {
  const chain: ModuleCost[] = []
  for (let module = deepestChild(whole); module; module = deepestChild(module)) {
    if (module.budget !== undefined || (module.oracle && module.children.length === 0)) chain.push(module)
  }
  if (!chain.some(({ budget }) => budget !== undefined)) return []

  const points = chain.map((): Point[] => [])
  try {
    let read = 0
    for (const [k, dag] of members(circuit, options)) {
      const larger = breakdown(dag, model)
      chain.forEach(({ path }, place) => {
        const same = find(larger, path)
        if (same) points[place].push({ k, y: log2(countOf(same)) })
      })
      if (++read === SIZES_READ) break
    }
  } catch (error) {
    // A family that cannot be built so large leaves too few points, and its growth reads as unclear.
    if (!(error instanceof InputError)) throw error
  }
  return chain.map((module, place) => ({ module, figure: countOf(module), growth: readGrowth(points[place]).words }))
}

function countOf({ budget, tally }: ModuleCost): bigint {
  return budget ?? tally.depth
}

function find(module: ModuleCost, path: string): ModuleCost | undefined {
  if (module.path === path) return module
  const child = module.children.find((each) => `${path}/`.startsWith(`${each.path}/`))
  return child && find(child, path)
}
