import { bitLength, type Size } from './bigint.ts'
import { InputError } from './errors.ts'
import { shown } from './validate.ts'

/** The largest n that any command takes is 2 to this power. */
const MAX_LOG_N = 8192

/** Reads a positive whole number written as `1000`, `1e6`, `2.5e3`, `2^64` or `3*2^64-1`. */
export function parseSize(text: string, option: string): bigint {
  const plain = text.trim().replaceAll('_', '')
  const refuse = (why: string): InputError => new InputError(`${option} ${text.slice(0, 40)}: ${why}`)
  const tooLarge = refuse(`the limit is 2^${MAX_LOG_N}`)
  const malformed = refuse('expected a positive whole number such as 1000, 1e6, 2^64 or 3*2^64-1')
  const power = /^(?:(\d+)\*)?(\d+)(?:\^|\*\*)(\d+)([+-]\d+)?$/.exec(plain)
  const decimal = /^(\d+)(?:\.(\d+))?(?:e\+?(\d+))?$/i.exec(plain)
  let size: bigint
  if (power) {
    const [, factor = '1', base, exponent, offset = '0'] = power
    if (Number(exponent) > MAX_LOG_N || Number(exponent) * (base.length - 1) > MAX_LOG_N) throw tooLarge
    size = BigInt(factor) * BigInt(base) ** BigInt(exponent) + BigInt(offset)
  } else if (decimal) {
    const [, whole, fraction = '', exponent = '0'] = decimal
    if (Number(exponent) > MAX_LOG_N) throw tooLarge
    const scaled = BigInt(whole + fraction) * 10n ** BigInt(exponent)
    const unit = 10n ** BigInt(fraction.length)
    if (scaled % unit !== 0n) throw malformed
    size = scaled / unit
  } else throw malformed
  if (size < 1n) throw malformed
  if (size > 1n << BigInt(MAX_LOG_N)) throw tooLarge
  return size
}

/** A size exactly, as `parseSize` reads it. Near a multiple of a large power of two it is short: `3*2^64-1`. */
export function writeSize(n: bigint): string {
  const offset = BigInt.asIntN(8, n)
  const round = n - offset
  const zeros = bitLength(round & -round) - 1
  if (zeros < 16) return String(n)
  const factor = round >> BigInt(zeros)
  return `${factor > 1n ? `${factor}*` : ''}2^${zeros}${offset > 0n ? '+' : ''}${offset || ''}`
}

/** A size that was given to a function of the library. */
export function requireSize(n: Size, caller: string): bigint {
  if (typeof n === 'bigint' || Number.isInteger(n)) return parseSize(String(BigInt(n)), `${caller}: n =`)
  throw new InputError(`${caller}: n must be a whole number or a bigint, but is ${shown(n)}`)
}
