// Which capacities look like running out, and where.
import { orderInWords } from '../../growth/order.ts'
import { formatCount, formatSize, log2 } from '../../support/index.ts'
import type { Ledger } from './ledger.ts'
import type { Risk } from './risks.ts'
import { gainsOn, isLevel, lawOf, outgrows, type Law, type Use } from './trend.ts'

export interface Doubt {
  readonly risk: Risk
  readonly uses: readonly Use[]
  /** Absent if the demand follows its static ceiling, or if no law can be read. */
  readonly law?: Law
  readonly followsCeiling: boolean
}

/** None if the capacity looks safe. */
export function doubtAbout(risk: Risk, ledger: Ledger): Doubt | undefined {
  const { key } = risk.capacity
  const { all: uses, fair } = ledger.usesOf(key)
  if (uses.length === 0 || ledger.isOutgrown(key)) return undefined
  // Every run filled all that it could, and none could yet be too much.
  if (uses.every(({ used, ceiling, limit }) => ceiling !== undefined && used >= ceiling && ceiling <= limit)) {
    return { risk, uses, followsCeiling: true }
  }
  if (isLevel(fair)) return undefined
  const law = lawOf(fair)
  const hasStopped = risk.isFixed && uses[uses.length >> 1].limit === risk.capacity.limit
  const passes = risk.far.some(({ k, limit }) => law && k > uses.at(-1)!.k && law.at(k) > log2(limit))
  // A measure says more than a trend does, unless it is a constant in disguise.
  const isOutrun =
    law && (!risk.capacity.isDerived || risk.isFixed) && (outgrows(law, fair, risk.far) || (gainsOn(fair) && passes))
  const isDoubted = hasStopped || isOutrun
  return isDoubted ? { risk, uses, law, followsCeiling: false } : undefined
}

/** The least whole k at which the demand should pass the capacity at n = 2^k, if that is within the far sizes. */
export function crossoverOf({ risk, uses, law, followsCeiling }: Doubt, ledger: Ledger): number | undefined {
  const isShort = (k: number): boolean => {
    const { limit, ceiling } =
      (risk.isFixed && !followsCeiling ? undefined : ledger.capacityAt(risk.capacity.key, k)) ?? risk.capacity
    return followsCeiling ? ceiling! > limit : law!.at(k) > log2(limit)
  }
  let [enough, short] = [Math.floor(uses.at(-1)!.k), risk.far.at(-1)!.k]
  if ((!law && !followsCeiling) || short <= enough || !isShort(short)) return undefined
  while (short - enough > 1) {
    const middle = Math.min(2 * enough, (enough + short) >> 1)
    if (isShort(middle)) short = middle
    else enough = middle
  }
  return short
}

const VERBS = { rounds: 'used', bound: 'held', lanes: 'needed', constant: 'met', inputs: 'needed' }

/** Such as: `the loop "jump" (list.ts:8) used 2 of 32 at n = 4, … ; growing as log n, it runs out near n = 2^33`. */
export function doubtInWords(doubt: Doubt, ledger: Ledger): string {
  const { risk, uses, law } = doubt
  const { capacity } = risk
  const shown = [...new Set([uses[Math.min(1, uses.length - 1)], uses[uses.length >> 1], uses.at(-1)!])]
  const figures = shown.map(({ k, used, limit }, i) => {
    const hasLimit = capacity.kind !== 'constant' && limit !== shown[i - 1]?.limit
    return `${formatCount(used)}${hasLimit ? ` of ${formatCount(limit)}` : ''} at n = ${formatSize(Math.round(2 ** k))}`
  })
  const crossover = crossoverOf(doubt, ledger)
  const end = crossover ? `it runs out near n = ${formatSize(1n << BigInt(crossover))}` : 'it must run out some day'
  const outlook = law
    ? `growing as ${orderInWords(law.order)}, ${end}`
    : crossover
      ? end
      : 'it is not seen to level off'
  return `${capacity.name} (${capacity.where()}) ${VERBS[capacity.kind]} ${figures.join(', ')}; ${outlook}`
}
