// What the demand at small n says about a capacity at large n.
import { log2Bound } from '../../growth/bound.ts'
import { CONSTANT, type Order } from '../../growth/order.ts'
import { log2 } from '../../support/index.ts'

/** A capacity at n = 2^k. */
export interface Limit {
  readonly k: number
  readonly limit: bigint
}

/** With the greatest demand seen at that size or any smaller. */
export interface Use extends Limit {
  readonly used: number
  /** The greatest that the static bounds allow, if they say. */
  readonly ceiling?: bigint
}

/** Fewer sizes fit any law. */
export const MIN_SIZES = 4
/** The greatest of many random words creeps up for ever. A smaller gain than this is no rise. */
const RISE = 1.02
/** A demand is level once n has doubled this often with no rise… */
const LEVEL_DOUBLINGS = 3
/** …and this many times as often as between its last two rises, since each step of log log n is longer than the last. */
const LEVEL_GAPS = 4

export function isLevel(uses: readonly Use[]): boolean {
  let [before, last] = [uses[0], uses[0]]
  for (const use of uses) if (use.used > RISE * last.used) [before, last] = [last, use]
  return uses.length > 0 && uses.at(-1)!.k - last.k >= Math.max(LEVEL_DOUBLINGS, LEVEL_GAPS * (last.k - before.k))
}

/** Whether a demand has long been within a tenth of the most that it can show. */
export function staysFull(uses: readonly Use[], most: number): boolean {
  const first = uses.find(({ used }) => used >= 0.9 * most)
  return first !== undefined && uses.at(-1)!.k - first.k >= LEVEL_DOUBLINGS
}

const LOG_LOG: Order = { ...CONSTANT, logLogs: 1 }
const LOG: Order = { ...CONSTANT, logs: 1 }
const powerOf = (exponent: number, logs = 0): Order => ({ ...CONSTANT, power: exponent, logs })

/** Slowest first. */
const LAWS: readonly Order[] = [
  ...[1, 2, 3].map((logs) => powerOf(0, logs)),
  ...[1 / 3, 1 / 2, 2 / 3, 5 / 6, 1].map((exponent) => powerOf(exponent)),
  powerOf(1, 1),
  ...[4 / 3, 3 / 2, 2, 3, 4].map((exponent) => powerOf(exponent)),
]

/** A law is kept if it misses by at most this many times what the best one does… */
const NEARLY_AS_GOOD = 2
/** …or by no more than this, which is noise. */
const NOISE = 1
/** Demands below this share of the greatest are left out, since terms of lower order decide them. */
const NEGLIGIBLE = 1 / 32

/** Over this many doublings, a demand that gains no more than log log n does is taken for it, however it fits. */
const LONG_RANGE = 16

export interface Law {
  readonly order: Order
  /** log₂ of the demand that it expects at n = 2^k. */
  at(k: number): number
}

/**
 * The slowest law that fits, since an accusation needs more than one bad fit. None if there are too few sizes.
 * Over so few, log log n is within noise of log n itself, so it alone must fit better than the next law to be taken.
 */
export function lawOf(uses: readonly Use[], noise = NOISE): Law | undefined {
  const top = uses.at(-1)!
  if (uses.length < MIN_SIZES || top.used === uses[0].used) return undefined
  const rising = uses.filter(({ used }, i) => used >= NEGLIGIBLE * top.used && uses[i + 1]?.used !== uses[0].used)
  const points = rising.length >= MIN_SIZES && rising[0].used < top.used ? rising : uses
  const [slowest, next] = [LOG_LOG, LOG].map((order) => fitted(order, uses))
  const fits = LAWS.map((order) => fitted(order, points))
  const enough = Math.max(noise, NEARLY_AS_GOOD * Math.min(...fits.map(({ miss }) => miss)))
  const isSlow = top.k - uses[0].k >= LONG_RANGE && top.used - uses[0].used <= Math.log2(top.k / uses[0].k)
  const { order, slope } = isSlow || slowest.miss <= next.miss ? slowest : fits.find(({ miss }) => miss <= enough)!
  const at = (k: number): number => {
    const log = log2Bound(order, k)!
    return log > 60 ? log + Math.log2(slope) : Math.log2(top.used + slope * (valueOf(order, k) - valueOf(order, top.k)))
  }
  return { order, at }
}

/** With no allowance for noise, to say where a capacity in doubt will run out. */
export function likelyLawOf(uses: readonly Use[]): Law | undefined {
  return lawOf(uses, 0)
}

function valueOf({ power, logs, logLogs }: Order, k: number): number {
  return 2 ** (power * k) * k ** logs * Math.log2(k) ** logLogs
}

/** Least squares for slope · law + constant. A miss of 1 is half a unit and a fiftieth of the demand. */
function fitted(order: Order, uses: readonly Use[]): { order: Order; slope: number; miss: number } {
  const points = uses.map(({ k, used }) => ({ x: valueOf(order, k), y: used, weight: (0.5 + used / 50) ** -2 }))
  const sum = (term: (x: number, y: number) => number): number =>
    points.reduce((total, { x, y, weight }) => total + weight * term(x, y), 0)
  const [meanX, meanY] = [sum((x) => x) / sum(() => 1), sum((_, y) => y) / sum(() => 1)]
  const slope = sum((x, y) => (x - meanX) * (y - meanY)) / sum((x) => (x - meanX) ** 2)
  return { order, slope, miss: Math.sqrt(sum((x, y) => (y - meanY - slope * (x - meanX)) ** 2) / points.length) }
}

/** A capacity that grows by at least this power of n is polynomial, and the greatest words that fill one are erratic. */
const POLYNOMIAL = 0.1
/** So in each of this many steps the demand must grow by a higher power than the capacity… */
const STEPS = 5
/** …by this much, where a factor log n adds 0.1; and keep this share of its first lead, which a lower term would not. */
const [STEEPER, KEPT_LEAD] = [0.04, 0.4]
/** A capacity that grows by a power this much above its last is capped later on, and is held to that last power. */
const CAPPED = 0.3

function isSteeper(uses: readonly Use[], power: number): boolean {
  const last = uses.slice(-STEPS - 1)
  const leads = last.slice(1).map(({ k, used, limit }, i) => {
    const exponent = (gain: number): number => Math.log2(gain) / (k - last[i].k)
    const own = exponent(Number(limit) / Number(last[i].limit))
    return exponent(used / last[i].used) - (own > power + CAPPED ? power : own)
  })
  return leads.length === STEPS && leads.every((lead) => lead > STEEPER) && leads[STEPS - 1] >= KEPT_LEAD * leads[0]
}

/** Whether a law is of a higher order than a capacity, by half a factor log n or more. Constants cancel in the gains. */
export function outgrows({ order }: Law, uses: readonly Use[], far: readonly Limit[]): boolean {
  const paceOf = (law: Order): number => {
    const [a, b, c] = far.map(({ k }) => log2Bound(law, k)!)
    return c + Math.log2(1 - 2 ** (b - c)) - b - Math.log2(1 - 2 ** (a - b))
  }
  const [a, b, c] = far.map(({ limit }) => limit)
  const pace = a < b && b < c ? log2(c - b) - log2(b - a) : paceOf(LOG_LOG)
  const power = (log2(c + 1n) - log2(b + 1n)) / (far[2].k - far[1].k)
  return (power < POLYNOMIAL || isSteeper(uses, power)) && paceOf(order) - pace > (paceOf(LOG) - paceOf(LOG_LOG)) / 2
}

/** The demand must gain this many times what the capacity does, and so much more that a late start does not explain it. */
const [FASTER, LEAD] = [1.15, 3]

/** Whether the runs show the spare room shrinking, as with a budget of lg n + 20 for a demand of 2 lg n. */
export function gainsOn(uses: readonly Use[]): boolean {
  const top = uses.at(-1)!
  const lead = (from: Use, faster: number): number => top.used - from.used - faster * Number(top.limit - from.limit)
  return lead(uses[0], FASTER) >= LEAD && lead(uses[uses.length >> 1], 1) > 0
}
