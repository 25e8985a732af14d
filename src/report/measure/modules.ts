import { breakdown, type ModuleCost } from '../../cost/breakdown.ts'
import type { Model, Tally } from '../../cost/models.ts'
import type { Dag } from '../../language/dag.ts'
import { larger } from '../../support/index.ts'
import type { ModuleRow } from '../data.ts'

/** The whole circuit and the modules with the greatest shares of its depth or its size, each after its parent. */
export function costliestModules(dag: Dag, model: Model, size: keyof Tally, most: number): ModuleRow[] {
  const whole = breakdown(dag, model)
  const total = ({ tally, copies }: ModuleCost, figure: keyof Tally): bigint => tally[figure] * copies
  // The greater of its two shares, over a common denominator.
  const weight = (module: ModuleCost): bigint =>
    larger(total(module, 'depth') * whole.tally[size], total(module, size) * whole.tally.depth)

  const chosen = new Set([whole])
  const candidates = [...whole.children]
  while (chosen.size < most && candidates.length > 0) {
    const next = candidates.reduce((best, module) => (weight(module) > weight(best) ? module : best))
    chosen.add(next)
    candidates.splice(candidates.indexOf(next), 1, ...next.children)
  }

  const rows = (module: ModuleCost, level: number): ModuleRow[] => [
    {
      name: module.name,
      path: module.path,
      level,
      budget: module.budget?.toString(),
      oracleClass: module.oracle?.class,
      depth: String(total(module, 'depth')),
      size: String(total(module, size)),
    },
    ...module.children.filter((child) => chosen.has(child)).flatMap((child) => rows(child, level + 1)),
  ]
  return rows(whole, 0)
}
