// Inputs of few values. Ties and extremes are where comparisons go wrong, and 0 and 1 test a sorting network in full.
import type { Effort } from '../../definition/claims.ts'
import { greatestIn } from '../../definition/vector-instance.ts'
import { canVary, filledWith, isTiny } from '../../definition/vector-samples.ts'
import type { VectorSource } from '../../definition/vector-types.ts'
import type { Shape } from '../../language/dag.ts'
import { digitsOf, seededRandom, type Random } from '../../support/index.ts'
import type { Hints } from './hints.ts'
import { only, pick, type Pattern } from './inputs.ts'

/** The values of a port, from its greatest. */
type Alphabet = (most: number) => readonly number[]

const ALPHABETS: readonly Alphabet[] = [
  () => [0, 1],
  (most) => [0, most],
  () => [0, 1, 2],
  (most) => [0, 1, most],
  (most) => [0, 1, most - 1, most],
  () => [0, 1, 2, 3, 4],
]

const NAME = 'an input of few values'

function alphabetsFor({ words }: Hints): readonly Alphabet[] {
  return words.length > 0 ? [...ALPHABETS, () => words, () => [0, ...words]] : ALPHABETS
}

function lettersOf(alphabet: Alphabet, port: Shape): number[] {
  const most = greatestIn(port)
  const letters = [...new Set(alphabet(most))].filter((word) => word >= 0 && word <= most)
  return letters.length > 0 ? letters : [0]
}

/** Every input over each alphabet, the fewest first. Sizes at which the samples have every input are left out. */
export function* everyFewValued(
  source: VectorSource,
  hints: Hints,
  sizes: readonly number[],
  effort: Effort,
): Iterable<[Pattern, number]> {
  const sets = new Map<string, { n: number; alphabet: Alphabet; count: number }>()
  for (const n of sizes.filter((size) => !isTiny(source, size, effort))) {
    const ports = Object.values(source.ports(BigInt(n)))
    for (const alphabet of alphabetsFor(hints)) {
      const letters = ports.map((port) => lettersOf(alphabet, port))
      const count = ports.reduce((all, { length }, k) => all * letters[k].length ** Number(length), 1)
      if (Number.isSafeInteger(count)) sets.set(JSON.stringify([n, letters]), { n, alphabet, count })
    }
  }
  for (const { n, alphabet, count } of [...sets.values()].sort((a, b) => a.count - b.count)) {
    for (let serial = 0; serial < count; serial++) {
      const nextDigit = digitsOf(serial)
      const instance = filledWith(source, n, (port) => {
        const letters = lettersOf(alphabet, port)
        return () => letters[nextDigit(letters.length)]
      })
      yield [only(NAME, instance, n), n]
    }
  }
}

/** From the generator, or over one of the alphabets. */
export function drawn(source: VectorSource, hints: Hints, n: number, random: Random): Pattern | undefined {
  const { generate } = source
  const [seed, alphabet] = [random.below(1e6), pick(alphabetsFor(hints), random)]
  if (generate && (!canVary(source) || seed % 2)) {
    return { name: `generated, seed ${seed}`, at: (size) => generate(size, seededRandom(seed)) }
  }
  if (!canVary(source)) return undefined
  const instance = filledWith(source, n, (port) => {
    const letters = lettersOf(alphabet, port)
    return () => pick(letters, random)
  })
  return only(NAME, instance, n)
}
