// What a reading of the counts comes to.
import { CONSTANT, orderInWords, type Order } from './order.ts'

/** The orders between which the growth lies. They are the same when the figures have converged. */
export interface Growth {
  readonly atLeast: Order
  /** Absent if the figures show no ceiling. */
  readonly atMost?: Order
  readonly words: string
  /** Whether one shape was found to fit. Otherwise the range is extrapolated from how the figures drift. */
  readonly fits?: boolean
}

export const UNCLEAR: Growth = { atLeast: CONSTANT, words: 'unclear' }

export function exactly(order: Order): Growth {
  const words = orderInWords(order).replace('^O(', '^Θ(').replace(/^1$/, 'constant')
  return { atLeast: order, atMost: order, words, fits: true }
}
