// A test for palindromes, say, is seldom wrong on a random string, but may well be on one that is nearly a palindrome.
import type { Execution } from '../../definition/execute.ts'
import { laneAt } from '../../language/solver.ts'
import type { Random } from '../../support/index.ts'
import { only, pick, type Inputs, type Pattern } from './inputs.ts'
import type { Runner } from './runner.ts'

/** Sorts inputs of size n by their output, and keeps changing those whose output is rare. Half of its runs are fresh. */
export function nearMisses(
  runner: Runner,
  { patterns, changes, draw }: Inputs,
  n: number,
  work: number,
  random: Random,
): void {
  const kinds = new Map<string, { seen: number; instance: unknown }>()
  function nextInput(step: number): Pattern | undefined {
    if (step % 4 === 0 && step / 4 < patterns.length) return patterns[step / 4]
    if (step % 4 === 1 || !changes || kinds.size === 0) return draw?.(n, random) ?? patterns[step]
    // The rarest of a few, so that the common outputs have their turn too.
    const all = [...kinds.values()]
    let { instance } = [0, 1, 2].map(() => pick(all, random)).reduce((a, b) => (b.seen < a.seen ? b : a))
    do instance = changes.mutate(instance, random) ?? instance
    while (random.below(3) === 0)
    return only('a near miss', instance, n)
  }
  for (let step = 0, end = runner.work + work; runner.work < end && !runner.failed; step++) {
    const pattern = nextInput(step) ?? patterns[0]
    if (!pattern) return
    const ran = runner.run(pattern, n, { most: runner.allowance.rare })
    if (ran.ending !== 'passed') continue
    const kind = kindOf(ran.run)
    kinds.set(kind, { seen: 1 + (kinds.get(kind)?.seen ?? 0), instance: ran.instance })
  }
}

/** Outputs are told apart roughly: one lane by the digits of its word, and more by those of how many are set. */
function kindOf({ outputs }: Execution<unknown>): string {
  const roughly = (figure: number): number => (figure < 8 ? figure : 8 + Math.floor(Math.log2(figure)))
  const kinds = Object.values(outputs).map((lanes) => {
    let set = 0
    for (let lane = 0; lane < lanes.live; lane++) set += Number(laneAt(lanes, lane) > 0)
    return roughly(
      lanes.length === 1 ? laneAt(lanes, 0) : set + (laneAt(lanes, lanes.live) > 0 ? lanes.length - lanes.live : 0),
    )
  })
  return kinds.join()
}
