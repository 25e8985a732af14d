// What the counts cannot show, as assumptions.
import { writeSize } from '../../support/index.ts'

/** Below these k, rounding and terms of lower order can hide such a factor. */
const SEES_LOG = 200
const SEES_LOG_LOG = 900

export const SLOW_FACTORS =
  'A factor or an exponent that grows more slowly than log log n, such as log* n, cannot be seen.'
export const LADDER_ONLY =
  'The circuit was counted at powers of two only, since it is slow to build. That other sizes are no worse is assumed.'

/** For a reading that ends at n = 2^k. */
export function endsEarly(k: number, where = ''): string[] {
  const hidden = k < SEES_LOG ? 'a term with one more factor log n' : k < SEES_LOG_LOG && 'a factor log log n'
  return hidden ? [`Growth${where} is read up to n = 2^${k} only, where ${hidden} can go unseen.`] : []
}

export function notCounted(sizes: readonly bigint[]): string[] {
  if (sizes.length === 0) return []
  const list = sizes.map(writeSize).join(', ')
  return [`No circuit could be built and counted at n = ${list}. The verdict says nothing of such sizes.`]
}
