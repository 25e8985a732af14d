// Counts whose growth is known, and the verdicts that a circuit of that depth gets.
import { MODELS } from '../../src/cost/models.ts'
import { parseBound } from '../../src/growth/bound.ts'
import { log2 } from '../../src/support/bigint.ts'
import { measureGrowth } from '../../src/verify/growth/measure.ts'
import { SCALES } from '../../src/verify/growth/members.ts'
import { judgeStructure } from '../../src/verify/growth/structure.ts'
import { looping } from '../verify/circuits.ts'

/** As a shard would store it. */
export function measured(circuit) {
  return JSON.parse(JSON.stringify(measureGrowth(circuit, {}, [{ model: MODELS.oracle, measure: 'depth' }])[0]))
}

export function judgeOf(circuit) {
  const measurement = measured(circuit)
  return (bound) => judgeStructure(measurement, parseBound(bound))
}

/** The depth of a real circuit whose loop has this budget. */
export function depthOf(budget, scales?) {
  return judgeOf(looping(budget, { scales }))
}

export function ladderOf(budget, scales = SCALES) {
  const figures = scales.map((k) => ({ k, value: String(budget(1n << BigInt(k))) }))
  return (bound) => judgeStructure({ figures, assumptions: [] }, parseBound(bound))
}

/** ⌈2^y⌉, to 40 bits. */
export function exp2(y) {
  const shift = Math.max(0, Math.floor(y) - 40)
  return BigInt(Math.ceil(2 ** (y - shift))) << BigInt(shift)
}

/** A count given by a real function of k = log₂ n. */
export const ofK = (f) => (n) => BigInt(Math.ceil(f(log2(n))))
export const power = (n, exponent) => exp2(exponent * log2(n))

/** The least j with base^j ≥ n. */
export function levels(n, base) {
  let j = BigInt(Math.max(0, Math.floor(log2(n) / log2(base)) - 1))
  while (base ** j < n) j++
  return j
}

export const padded = (n, base) => base ** levels(n, base)
export const leftOver = (n, base) => n - padded(n + 1n, base) / base
export const ones = (n) => BigInt(n.toString(2).replaceAll('0', '').length)
