// The first kind of evidence: the growth of the built family, held against the bound.
import { log2Bound, type Bound } from '../../growth/bound.ts'
import { CONSTANT, isDefinite, isWithin, orderInWords } from '../../growth/order.ts'
import { readGrowth } from '../../growth/reading.ts'
import type { Point } from '../../growth/trend.ts'
import { log2, significant } from '../../support/index.ts'
import type { Measurement } from './measure.ts'
import type { CountAt, Structure } from './results.ts'

export function judgeStructure({ figures, stopped }: Measurement, bound: Bound): Structure {
  const points = pointsOf(figures)
  const { atLeast, atMost, words: growth } = readGrowth(points)
  const range = `n = 2^${points[0]?.k} to 2^${points.at(-1)?.k}`
  if (atMost && isWithin(atMost, bound)) {
    return { verdict: 'supported', summary: `growth is ${growth}, from exact counts at ${range}`, growth, figures }
  }
  const excess = points.map((point) => excessOf(point, bound))
  const from = startOfRise(excess)
  const last = points.length - 1
  // A refutation needs both: an order above the bound, and figures in which anyone can see the gap widen.
  if (!isWithin(atLeast, bound) && last - from >= 2) {
    const [first, second] = excessInWords([excess[from], excess[last]], bound)
    const rise = `from ${first} at n = 2^${points[from].k} to ${second} at n = 2^${points[last].k}`
    const summary = `${nameOfExcess(bound)} keeps rising, ${rise}`
    return { verdict: 'refuted', summary, growth, figures, witness: [figures[from], figures[last]] }
  }
  const summary = stopped ?? `the counts at ${range} cannot tell whether growth is within ${orderInWords(bound)}`
  return { verdict: 'inconclusive', summary, growth, figures }
}

/** A count of 0 is read as 1, which is the same up to a constant. */
function pointsOf(figures: readonly CountAt[]): Point[] {
  return figures.map(({ k, value }) => ({ k, y: value === '0' ? 0 : log2(BigInt(value)) }))
}

/** What stays bounded if the bound holds: log₂ of the ratio to it, or the exponent that it leaves open. */
function excessOf({ k, y }: Point, bound: Bound): number {
  if (bound.power === Infinity) return y / k ** (1 + bound.quasi)
  if (bound.logs === Infinity) return (y - bound.power * k) / Math.log2(k)
  const over = y - log2Bound({ ...bound, logLogs: isDefinite(bound) ? bound.logLogs : 0 }, k)!
  return isDefinite(bound) ? over : over / Math.log2(Math.log2(k))
}

function nameOfExcess(bound: Bound): string {
  if (isWithin(bound, CONSTANT)) return 'the count'
  if (isDefinite(bound)) return `the ratio to ${orderInWords(bound)}`
  if (bound.quasi > 0) return 'the constant needed in the exponent'
  return `the exponent of ${bound.power === Infinity ? 'n' : bound.logs === Infinity ? 'log n' : 'log log n'} needed`
}

/** Two values of the excess, in one notation. */
function excessInWords(pair: readonly number[], bound: Bound): string[] {
  if (isDefinite(bound) && pair.some((excess) => Math.abs(excess) > 36)) {
    return pair.map((excess) => `2^${Math.round(excess)}`)
  }
  const values = isDefinite(bound) ? pair.map((excess) => 2 ** excess) : pair
  const isCount = isWithin(bound, CONSTANT)
  return values.map((value) => significant(value, isCount ? 12 : 4))
}

/** Where the last stretch of rising values begins. */
function startOfRise(values: readonly number[]): number {
  let from = values.length - 1
  while (from > 0 && values[from - 1] < values[from]) from--
  return from
}
