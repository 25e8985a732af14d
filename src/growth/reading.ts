// Reads the order of growth off exact counts at n = 2^k, for k that double.
// For a count c · n^a · log^b n, the logarithm is y = a·k + b·log₂ k + log₂ c. When k doubles, y gains a·k + b.
// So second differences of y give a, free of b and c; and first differences then give b.
import { CONSTANT, POLYNOMIAL, denominatorOf, orderInWords, type Order } from './order.ts'
import { Steps, differences, isSteady, roundingNoise, type Point } from './trend.ts'

/** The orders between which the growth lies. They are the same when the figures have converged. */
export interface Growth {
  readonly atLeast: Order
  /** Absent if the figures show no ceiling. */
  readonly atMost?: Order
  readonly words: string
}

export const MIN_SCALES = 4
const UNCLEAR: Growth = { atLeast: CONSTANT, words: 'unclear' }

/** An exponent that is above zero, and below any that a bound would name. */
const TRACE = 1e-6

export function readGrowth(points: readonly Point[]): Growth {
  if (points.length < MIN_SCALES) return UNCLEAR
  return readSuperpolynomial(points) ?? readPolynomial(points)
}

function exactly(order: Order): Growth {
  return { atLeast: order, atMost: order, words: orderInWords(order).replace('^O(', '^Θ(').replace(/^1$/, 'constant') }
}

function gains(points: readonly Point[]): number[] {
  return differences(points.map(({ y }) => y))
}

/** The local exponent of n rises without end. For n^Θ(log^d n), its rises grow by 2^d each time. */
function readSuperpolynomial(points: readonly Point[]): Growth | undefined {
  const exponents = gains(points).map((gain, i) => gain / points[i].k)
  const rises = differences(exponents).slice(-3)
  const [earlier, later] = rises.slice(-2)
  const { k } = points.at(-3)!
  if (!isSteady([earlier, later]) || earlier <= roundingNoise(k)) return undefined
  const degree = Math.log2(later / earlier)
  const whole = Math.round(degree)
  // A steeper term that takes over also lifts the exponent, but only once, and by a small part of itself.
  const soars = [-1, -2].every((i) => exponents.at(i)! >= 1.3 * exponents.at(i - 1)!)
  const isWhole = whole >= 1 && Math.abs(degree - whole) <= Math.min(0.3, 0.02 + 2 * roundingNoise(k))
  if (soars && isWhole) return exactly({ ...POLYNOMIAL, quasi: whole })
  if (rises.length < 3 || !isSteady(rises)) return UNCLEAR
  return { atLeast: { ...POLYNOMIAL, quasi: TRACE }, words: 'superpolynomial' }
}

function readPolynomial(points: readonly Point[]): Growth {
  const estimates = differences(gains(points)).map((change, i) => change / points[i].k)
  const [earlier, later] = estimates.slice(-2)
  // A drift of 1/2 in the local exponent of log n moves an estimate by this much.
  const blur = 0.5 / points.at(-3)!.k
  const denominator = denominatorOf(later, (q) => Math.min(q === 1 ? 3 * blur : blur, 0.25 / q ** 2))
  if (denominator && later > -3 * blur) {
    const power = Math.max(0, Math.round(later * denominator)) / denominator
    const rest = points.map(({ k, y }) => ({ k, y: y - power * k }))
    // With a wrong power the rest would grow or shrink as a power of n, so an exact reading of it confirms this one.
    const exact = readLogs(rest, power)
    if (exact) return exact
    if (Math.abs(earlier - power) <= 6 * blur) return bracketLogs(rest, power, 3 * blur)
  }
  const spread = Math.abs(later - earlier) + blur
  if (spread > Math.max(3 * blur, 0.1 * later)) return UNCLEAR
  return {
    atLeast: { ...CONSTANT, power: later - spread },
    atMost: { ...CONSTANT, power: later + spread },
    words: `about n^${later.toFixed(2)}`,
  }
}

function overLogs(points: readonly Point[], logs: number): Steps {
  return new Steps(points.map(({ k, y }) => ({ k, y: y - logs * Math.log2(k) })))
}

/** Looks for a power of log n by which the rest, divided, tends to a constant or grows as log log n. */
function readLogs(rest: readonly Point[], power: number): Growth | undefined {
  const local = gains(rest).at(-1)!
  const wholes = [Math.floor(local), Math.floor(local) + 1]
  // Where the rounding noise is large, a whole exponent with a term of lower order could pass for a fraction.
  const fractions = rest.at(-1)!.k >= 500 ? [12, 10].map((q) => Math.round(local * q) / q) : []
  for (const logs of wholes) if (overLogs(rest, logs).converges()) return exactly({ ...CONSTANT, power, logs })
  for (const logs of wholes) {
    if (overLogs(rest, logs).isLogarithmic()) return exactly({ ...CONSTANT, power, logs, logLogs: 1 })
  }
  const isLevel = (logs: number): boolean => gains(rest.slice(-4)).every((gain) => Math.abs(gain - logs) < 0.03)
  const logs = fractions.find((each) => isLevel(each) && overLogs(rest, each).converges())
  return logs === undefined ? undefined : exactly({ ...CONSTANT, power, logs })
}

/** With no exact reading, the drift of the local exponent of log n may still confine it. */
function bracketLogs(rest: readonly Point[], power: number, blur: number): Growth {
  const locals = gains(rest)
  const local = locals.at(-1)!
  const [earlier, later] = differences(locals).slice(-2)
  const noise = 2 * roundingNoise(rest.at(-3)!.k)
  const slowing = Math.abs(later) <= Math.max(noise, (later < 0 ? 1 : 0.8) * Math.abs(earlier))
  const runaway = isSteady([earlier, later]) && later >= 1.5 * earlier
  // A factor log log n adds about 1 / ln k to the local exponent, and takes log₂ k further drifts to fade.
  const margin = (drift: number): number => noise + Math.abs(later) + Math.max(0, drift) * Math.log2(rest.at(-1)!.k)
  const [low, high] = [local - margin(-later), local + margin(later)]

  const order = (logs: number, logLogs = 0): Order => ({ ...CONSTANT, power, logs, logLogs })
  const passed = Math.floor(local)
  let atLeast = slowing || later > 0 ? order(low) : { ...CONSTANT, power: power - 2 * blur }
  if (low <= passed && overLogs(rest, passed).diverges()) atLeast = order(passed, TRACE)
  const near = (logs: number): string =>
    orderInWords(order(0))
      .replace(/^1$|$/, ` log^${logs.toFixed(1)} n`)
      .trim()
  if (slowing && !runaway) return { atLeast, atMost: order(high), words: `about ${near(local)}` }
  return { atLeast, atMost: { ...CONSTANT, power: power + 2 * blur }, words: `unclear, now ${near(local)}` }
}
