// The evaluator calls an author's function lane by lane, so one with a memory could run a loop that no gate holds.
import { NONE, type Op } from '../language/dag.ts'
import { ChangedAnswer, type Lanes } from '../language/solver.ts'

const LANES_ASKED = 6

/** Asks a bank's function about a few lanes forwards and then backwards. A table gives the same answers. */
export function requireFixed(op: Op, [source]: readonly Lanes[], { live }: Lanes): void {
  if (op.kind !== 'wire' && op.kind !== 'constant' && op.kind !== 'lookup') return
  const ask = op.kind === 'wire' ? op.from : op.kind === 'constant' ? op.word : op.table
  const asked: number[] = []
  for (let lane = 0; lane < live; lane += Math.ceil(live / LANES_ASKED)) {
    const argument = op.kind === 'lookup' ? source.data[lane] : lane
    if (argument !== NONE) asked.push(argument)
  }
  const answers = asked.map((argument) => ask(argument))
  for (let k = asked.length - 1; k >= 0; k--) {
    const again = ask(asked[k])
    if (Object.is(again, answers[k])) continue
    throw new ChangedAnswer(
      `the function given to ${op.kind} gave both ${answers[k]} and ${again} for ${asked[k]}, but gates cannot change`,
    )
  }
}
