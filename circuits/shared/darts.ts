// Small steps on plane graphs.
import { last, module, range, rank, scanSum, scatterMin, select, swapPairs } from '../../author.ts'
import type { Bits, Darts, Words } from '../../author.ts'

/** Each dart's own number, and none for the unused darts at the end. */
export function dartNumbers({ tail }: Pick<Darts, 'tail'>): Words {
  const used = last(scanSum({ value: tail.isSome().toWords() }).prefix)
  return range(tail.length, used)
}

/** Whether both ends of a dart have the same label, other than none. */
export function isInner({ tail }: Pick<Darts, 'tail'>, label: Words): Bits {
  const own = label.at(tail)
  return own.isSome().and(own.eq(swapPairs(own)))
}

/** Darts that know their own numbers. */
export interface NumberedDarts extends Darts {
  readonly dart: Words
}

/** Deletes all edges but those to `keep`, which must hold for both darts or neither, and closes the gaps. */
export const keepEdges = module('keep-edges', (darts: NumberedDarts, keep: Bits): NumberedDarts => {
  const { dart, tail, next, arc } = darts
  const lanes = dart.length
  const count = scanSum({ value: keep.toWords() }).prefix
  const place = count
    .sub(1)
    .when(keep)
    .fit(lanes - 1n)
  const firstKept = rank({ next: select(keep, dart, next) }).leader
  const old = scatterMin(lanes, place, dart)
  return {
    dart: range(lanes, last(count)),
    tail: tail.at(old),
    next: place.at(firstKept.at(next.at(old))),
    arc: arc.at(old),
  }
})

/** Lays blocks side by side: where each starts and ends, given its size. None counts as 0. */
export function sideBySide(size: Words, capacity: bigint): { start: Words; end: Words } {
  const end = scanSum({ value: size }).prefix.fit(capacity)
  return { start: end.sub(size), end }
}
