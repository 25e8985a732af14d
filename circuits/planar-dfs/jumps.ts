// Which jumps back along a path a depth-first search takes.
//
// A sequential search lands somewhere on the path and follows it to the end. Returning, it stops at the first vertex i
// from which it can get to unvisited ground, jumps to low[i], and follows the path again up to what it has seen.
// That goes on until it has been to the path's start.
//
// One face touches the root and each end of the path, so two jumps on one side nest or lie apart. All that matters
// about the stack is then whether the opposite side has a jump pending. A state is a vertex with that bit, and the
// search jumps from the states that it can reach. This step is tested against the sequential search, not proved.
import { NONE, earlierBelow, interleave, laterBelow, mark, module, reachUnique, scatterMin } from '../../author.ts'
import { select } from '../../author.ts'
import type { Bits, Words } from '../../author.ts'

/** Paths laid side by side, by slot. Indices are slots. */
export interface Pieces {
  /** Each slot's own number. */
  readonly slot: Words
  /** The first slot of its path, and the slot after the last. */
  readonly start: Words
  readonly end: Words
  /** The least slot that it can reach with no other on the way, itself included. */
  readonly low: Words
  /** The slot at which the search first lands on its path. */
  readonly landing: Words
}

/** Whether the search jumps from each slot. */
export const jumps = module('jumps', ({ slot, start, end, low, landing }: Pieces): Bits => {
  const n = slot.length
  const state = (i: Words, waiting: Words | number): Words =>
    i
      .mul(2)
      .add(waiting)
      .fit(2n * n - 1n)
  /** The highest slot before `from` that can jump below `target`. */
  const near = (from: Words, target: Words): Words => earlierBelow({ value: low, from, threshold: target }).index
  /** The next jump after landing on `target`, if `candidate` lies in the stretch walked from there. */
  const enter = (target: Words, candidate: Words): Words =>
    state(candidate.when(candidate.ge(target)), low.at(target).lt(low.at(candidate)).toWords())

  const firstOver = laterBelow({ value: low, from: slot, threshold: slot }).index
  const cut = scatterMin(n, firstOver, slot)
  const nearest = near(slot, low)
  const waiting = nearest.when(nearest.ge(start))

  const initial = mark(2n * n, enter(landing, near(end, landing)))
  const reached = reachUnique({
    label: select(initial, 0, NONE),
    tail: interleave(state(slot, 0), state(slot, 1), state(slot, 1)),
    head: interleave(
      enter(low, nearest),
      enter(low, near(waiting, low)),
      state(waiting.when(cut.at(waiting).le(low)), 0),
    ),
  })
  return reached.least.isSome().any(2)
})
