// The experiments behind the claims. Each takes the part under test as an argument, so that a control can break it.
import type { Outcome } from '../../src/definition/claims.ts'
import { formatCount } from '../../src/support/index.ts'
import { explore } from './explore.ts'
import { follow } from './follow.ts'
import { honestProver, type Prover } from './prover.ts'
import { REGISTER_NAMES, bitsToHold, blankRegisters, meteredRegisters } from './registers.ts'
import type { RegisterName, Registers } from './registers.ts'
import { countLightestPaths, type Trial } from './trials.ts'
import { isolate, pose, type Graph, type Weighted } from './weights.ts'

export function lightestPathsAreUnique(trials: Iterable<Trial>, weigh: (graph: Graph) => Weighted): Outcome {
  let [runs, reached] = [0, 0]
  for (const trial of trials) {
    runs++
    const paths = countLightestPaths(pose(weigh(trial), trial.sources).problem).slice(0, trial.n)
    const tied = paths.findIndex((count) => count > 1)
    if (tied >= 0) {
      const evidence = `a vertex has ${paths[tied]} lightest paths`
      return { verdict: 'refuted', runs, evidence, witness: `${trial.name}, to ${tied}` }
    }
    reached += paths.filter((count) => count === 1).length
  }
  const evidence = `each of ${formatCount(reached)} vertices reached has one lightest path`
  return { verdict: reached > 0 ? 'supported' : 'inconclusive', runs, evidence }
}

/** Explores every path, for every target. One must give the right answer, and all others must reject. */
export function onePathAccepts(trials: Iterable<Trial>, r: Registers = blankRegisters()): Outcome {
  const instances = { reached: 0, unreached: 0 }
  let [runs, rejections] = [0, 0]
  for (const trial of trials) {
    const { problem } = pose(isolate(trial), trial.sources)
    const paths = countLightestPaths(problem)
    for (let target = 0; target < trial.n; target++) {
      runs++
      const truth = paths[target] > 0 ? 'reached' : 'unreached'
      const counts = explore({ ...problem, target }, r)
      if (counts[truth] !== 1 || counts.reached + counts.unreached + counts.tie !== 1) {
        const ends = `${counts.reached} say yes, ${counts.unreached} say no and ${counts.tie} report a tie`
        const evidence = `of the paths on a ${truth === 'reached' ? 'yes' : 'no'} instance, ${ends}`
        return { verdict: 'refuted', runs, evidence, witness: `${trial.name}, to ${target}` }
      }
      instances[truth]++
      rejections += counts.rejected
    }
  }
  const evidence =
    `one path accepts, with the right answer, on each of ${formatCount(instances.reached)} yes and ` +
    `${formatCount(instances.unreached)} no instances; the other ${formatCount(rejections)} paths reject`
  return { verdict: instances.reached > 0 && instances.unreached > 0 ? 'supported' : 'inconclusive', runs, evidence }
}

/** Registers in which the sums stay 0, which leaves Immerman and Szelepcsényi's single count. */
export function withoutSums(): Registers {
  const stuck = { get: () => 0, set: () => {} }
  return Object.defineProperties(blankRegisters(), { sum: stuck, sigma: stuck })
}

/** Changes each of the prover's guesses in turn, to each other choice. It takes just one acceptance to be supported. */
export function aWrongGuessIsAccepted(trials: Iterable<Trial>, r: Registers = blankRegisters()): Outcome {
  let runs = 0
  let witness: string | undefined
  for (const trial of trials) {
    const { problem } = pose(isolate(trial), trial.sources)
    const asked: number[] = []
    follow(
      problem,
      altered((right, choices) => (asked.push(choices), right)),
      r,
    )
    for (const [position, choices] of asked.entries()) {
      for (let shift = 1; shift < choices; shift++) {
        runs++
        const liar = altered((right, _, now) => (now === position ? (right + shift) % choices : right))
        const lie = `${trial.name}, with guess ${position + 1} of ${asked.length} changed`
        if (follow(problem, liar, r).outcome !== 'rejected')
          return { verdict: 'supported', runs, evidence: `accepted on ${lie}` }
        witness ??= `rejected on ${lie}`
      }
    }
  }
  const evidence = `all ${formatCount(runs)} runs with a wrong guess were rejected`
  return { verdict: witness ? 'refuted' : 'inconclusive', runs, evidence, witness }
}

/** The honest prover, with its guesses passed through `change`. */
function altered(change: (right: number, choices: number, position: number) => number): Prover {
  return (problem, r) => {
    const honest = honestProver(problem, r)
    let position = 0
    return (question, choices) => change(honest(question, choices), choices, position++)
  }
}

/** The bits that a register may use on n vertices. */
export type Budget = (register: RegisterName, n: number) => number

/**
 * With costs 0 and 1, a tiebreak is below 4n. So a unit of cost weighs at most 4n³, a path less than 4(n + 1)⁴, and
 * the paths of a census less than 4(n + 1)⁵. Any other register holds at most n + 1.
 */
export const logarithmicBudget: Budget = (register, n) => {
  const log = bitsToHold(n + 1)
  if (['k', 'length', 'offer'].includes(register)) return 4 * log + 2
  return ['sum', 'sigma'].includes(register) ? 5 * log + 2 : log
}

/** Graphs up to this size are metered on every path, and larger ones on the path that accepts. */
const EVERY_PATH = 3

export function workspaceFits(trials: Iterable<Trial>, budget: Budget): Outcome {
  const mostBits = new Map<number, number>()
  let runs = 0
  for (const trial of trials) {
    runs++
    const { n, name } = trial
    const { problem } = pose(isolate(trial), trial.sources)
    const { registers, peaks } = meteredRegisters()
    if (n <= EVERY_PATH) explore(problem, registers)
    if (follow(problem, honestProver, registers).outcome !== 'unreached') {
      return { verdict: 'inconclusive', runs, evidence: `the machine did not run to its end on ${name}` }
    }
    const used = (register: RegisterName): number => bitsToHold(peaks[register])
    const over = REGISTER_NAMES.find((register) => used(register) > budget(register, n))
    if (over) {
      const evidence = `the register ${over} used ${used(over)} bits, but has ${budget(over, n)}`
      return { verdict: 'refuted', runs, evidence, witness: name }
    }
    const bits = REGISTER_NAMES.reduce((sum, register) => sum + used(register), 0)
    if (n > EVERY_PATH) mostBits.set(n, Math.max(bits, mostBits.get(n) ?? 0))
  }
  const sizes = Array.from(mostBits, ([n, bits]) => `${bits} at n = ${n}`).join(', ')
  const evidence = `each of ${REGISTER_NAMES.length} registers kept within its budget; the most bits in all were ${sizes}`
  return { verdict: mostBits.size > 0 ? 'supported' : 'inconclusive', runs, evidence }
}
