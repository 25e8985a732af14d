// A loop's budget, derived from a measure that every copy shrinks. The ratio is typed once, and checked in each copy.
import { isRecord, shrinkSteps, type Size } from '../support/index.ts'
import { inModule, mistake, staticSize } from './builder.ts'
import { checkAtMost } from './probes.ts'
import { MAX_WORD } from './solver.ts'
import { wordsOf, type Words } from './vectors.ts'

export interface Shrinking<State> {
  /** How much is left to do, lane by lane. None counts as 0. It adds no gates. */
  readonly measure: (state: State) => Words
  /** `[2, 3]` if a copy leaves at most two thirds of it, rounded down. */
  readonly shrinks: readonly [Size, Size]
  /** A lane is done once its measure is down to this; 0 by default. */
  readonly until?: Size
  /** The name of the check. */
  readonly lemma?: string
}

export function isShrinking<State>(budget: Size | Shrinking<State>): budget is Shrinking<State> {
  return isRecord(budget) && ('measure' in budget || 'shrinks' in budget)
}

/** Enough copies to bring the measure's static bound down, and the check that one copy does its share. */
export function deriveBudget<State>(
  name: string,
  shrinking: Shrinking<State>,
  first: State,
): { budget: bigint; checkCopy: (before: State, after: State) => void } {
  const { measure, shrinks, lemma } = shrinking
  if (typeof measure !== 'function' || !Array.isArray(shrinks) || shrinks.length !== 2) {
    throw mistake('a measured loop takes { measure: (state) => words, shrinks: [2, 3] }')
  }
  const [kept, of] = shrinks.map((part: Size) => staticSize(part, 'ratio', 1n))
  if (kept >= of) throw mistake(`a ratio of ${kept}/${of} does not shrink`)
  const until = staticSize(shrinking.until ?? 0, 'value of until')
  const left = (state: State): Words => wordsOf(measure(state)).orElse(0)
  const { bound } = inModule('bound-measure', () => left(first))
  const checkCopy = (before: State, after: State): void =>
    inModule('check-measure', () => {
      const limit = share(left(before), kept, of).max(until)
      checkAtMost(lemma ?? `${name}: a copy leaves at most ${kept}/${of} of the measure`, left(after), limit)
    })
  return { budget: shrinkSteps(bound, kept, of, until), checkCopy }
}

/** ⌊whole · kept / of⌋. The long way round keeps a measure of 31 bits within what the evaluator holds. */
function share(whole: Words, kept: bigint, of: bigint): Words {
  if (whole.bound * kept <= MAX_WORD) return whole.mul(kept).div(of)
  return whole.div(of).mul(kept).add(whole.mod(of).mul(kept).div(of))
}
