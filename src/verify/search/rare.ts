// The search for a small input on which a circuit is simply wrong. No capacity points the way to one.
import { memberAt } from '../../definition/build.ts'
import type { Effort } from '../../definition/claims.ts'
import type { Execution } from '../../definition/execute.ts'
import { greatestIn } from '../../definition/vector-instance.ts'
import { canVary, filledWith, isTiny, type VectorSource } from '../../definition/vector-samples.ts'
import { banksIn, type Shape } from '../../language/dag.ts'
import { laneAt } from '../../language/solver.ts'
import { seededRandom, type Random } from '../../support/index.ts'
import type { Trial } from '../attempt.ts'
import type { SweepRows } from '../results.ts'
import { inputsOf } from './inputs-of.ts'
import { digitsOf, only, pick, type Inputs, type Pattern } from './inputs.ts'
import { Runner } from './runner.ts'
import { WORK } from './work.ts'

/** The samples pass over some of the first few. */
const SIZES = [4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 20, 24, 32, 33, 48, 64]
/** Ties and extremes are where comparisons go wrong, and two letters test a sorting network in full. */
const ALPHABETS: readonly ((most: number) => number[])[] = [
  () => [0, 1],
  (most) => [0, most],
  () => [0, 1, 2],
  (most) => [0, 1, most],
  (most) => [0, 1, most - 1, most],
  () => [0, 1, 2, 3, 4],
]

export function searchRare(trial: Trial, effort: Effort, seed: number): SweepRows {
  const { circuit, options } = trial
  const { vectors, smallest } = circuit.problem
  const [runner, inputs, random] = [new Runner(trial, effort, 1), inputsOf(circuit, seed), seededRandom(seed)]
  const sizes = (circuit.sizes ?? SIZES).filter((n) => n >= smallest && n <= SIZES.at(-1)!).sort((a, b) => a - b)
  const total = runner.allowance.rare
  if (vectors && canVary(vectors)) {
    for (const [pattern, n] of everySmall(vectors, sizes, effort)) {
      if (runner.work > total / 2 || runner.failed || runner.run(pattern, n, { most: total }).ending === 'blocked')
        break
    }
  }
  for (const [k, n] of sizes.entries()) {
    if (runner.work > total || runner.failed) break
    const share = (total - runner.work) / (sizes.length - k)
    if (nearMisses(runner, inputs, n, share, random, vectors))
      runner.work += WORK.bank * banksIn(memberAt(circuit, n, options))
  }
  return runner.rows()
}

function lettersOf(alphabet: (typeof ALPHABETS)[number], port: Shape): number[] {
  const most = greatestIn(port)
  return [...new Set(alphabet(most))].filter((word) => word >= 0 && word <= most)
}

/** Every input over each small alphabet, the fewest first. Sizes at which the samples have every input are left out. */
function* everySmall(source: VectorSource, sizes: readonly number[], effort: Effort): Iterable<[Pattern, number]> {
  const sets = new Map<string, { n: number; alphabet: (typeof ALPHABETS)[number]; count: number }>()
  for (const n of sizes.filter((size) => !isTiny(source, size, effort))) {
    const ports = Object.values(source.ports(BigInt(n)))
    for (const alphabet of ALPHABETS) {
      const letters = ports.map((port) => lettersOf(alphabet, port))
      const count = ports.reduce((all, { length }, k) => all * letters[k].length ** Number(length), 1)
      if (Number.isSafeInteger(count)) sets.set(JSON.stringify([n, letters]), { n, alphabet, count })
    }
  }
  for (const { n, alphabet, count } of [...sets.values()].sort((a, b) => a.count - b.count)) {
    for (let serial = 0; serial < count; serial++) {
      let rest = serial
      const instance = filledWith(source, n, (port) => {
        const letters = lettersOf(alphabet, port)
        const digits = digitsOf(rest, Array<number>(Number(port.length)).fill(letters.length))
        rest = Math.floor(rest / letters.length ** digits.length)
        return (lane) => letters[digits[lane]]
      })
      yield [only('an input of few values', instance, n), n]
    }
  }
}

/**
 * Sorts inputs by their output, and keeps changing one whose output is the rarest. A test for palindromes, say, is
 * seldom wrong on a random string, but may well be on one that is nearly a palindrome. Says whether any input ran.
 */
function nearMisses(
  runner: Runner,
  inputs: Inputs,
  n: number,
  share: number,
  random: Random,
  vectors?: VectorSource,
): boolean {
  const { patterns, changes } = inputs
  const kinds = new Map<string, { seen: number; instance: unknown }>()
  const nextInput = (step: number): Pattern | undefined => {
    if (step % 4 === 0 && step / 4 < patterns.length) return patterns[step / 4]
    if (vectors && (step % 4 === 1 || !changes)) return drawn(vectors, n, random)
    if (!changes || kinds.size === 0) return patterns[step % patterns.length]
    // The rarer of a few, so that the common outputs have their turn too.
    const all = [...kinds.values()]
    let { instance } = [0, 1, 2].map(() => pick(all, random)).reduce((a, b) => (b.seen < a.seen ? b : a))
    do instance = changes.mutate(instance, random) ?? instance
    while (random.below(3) === 0)
    return only('a near miss', instance, n)
  }
  for (let step = 0, end = runner.work + share; runner.work < end && !runner.failed; step++) {
    const pattern = nextInput(step)
    const ran = pattern && runner.run(pattern, n, { most: runner.allowance.rare })
    if (!ran || (ran.ending === 'blocked' && kinds.size === 0 && step >= patterns.length) || runner.isCheckerSlow) break
    if (ran.ending !== 'passed') continue
    const kind = kindOf(ran.run)
    kinds.set(kind, { seen: 1 + (kinds.get(kind)?.seen ?? 0), instance: ran.instance })
  }
  return kinds.size > 0
}

/** From the generator, or over a small alphabet. */
function drawn(source: VectorSource, n: number, random: Random): Pattern | undefined {
  const { generate } = source
  const [seed, alphabet] = [random.below(1e6), pick(ALPHABETS, random)]
  if (generate && (!canVary(source) || seed % 2))
    return { name: `generated, seed ${seed}`, at: () => generate(n, seededRandom(seed)) }
  if (!canVary(source)) return undefined
  const instance = filledWith(source, n, (port) => {
    const letters = lettersOf(alphabet, port)
    return () => pick(letters, random)
  })
  return only('an input of few values', instance, n)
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
