// Following pointers, in O(log n) steps and with no more lanes than the pointers have.
import { lg, mark, repeat, select, swapPairs, type Bits, type Words } from '../../src/language/index.ts'
import { rank } from '../rank/index.ts'

/** The first lane that is a `stop` on the walk from each lane, itself included. `lane` holds their own numbers. */
export function firstStop(lane: Words, step: Words, stop: Bits): Words {
  const end = rank({ next: select(stop, lane, step) }).leader
  return end.when(stop.at(end))
}

/**
 * The rim walk: the next dart of `rim` after each dart, round the subgraph of `inner` edges that holds its tail.
 * That is the rotation once those edges are contracted and all others but `rim` are deleted (Kao, section 2.5).
 */
export function nextOnRim({ dart, next }: { dart: Words; next: Words }, inner: Bits, rim: Bits): Words {
  return firstStop(dart, select(inner, swapPairs(next), next), rim).at(next.when(rim))
}

/** The lanes on the walks that begin at the `starts`, by pointer doubling. */
export function onWalks(step: Words, starts: Bits): Bits {
  return repeat('doubling', lg(step.length), { jump: step, reached: starts }, ({ jump, reached }) => {
    const landed = mark(step.length, jump.when(reached))
    // Once a jump finds nothing new, no longer one will. Holding the pointers still then gives a fixed point.
    const grows = landed.and(reached.not()).any()
    return { jump: select(grows, jump.at(jump), jump), reached: reached.or(landed) }
  }).reached
}
