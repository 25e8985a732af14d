// Patterns for a circuit on vectors, chosen port by port, so that a dense operand also meets a sparse one.
import { greatestIn } from '../../definition/vector-instance.ts'
import { canVary, filledWith } from '../../definition/vector-samples.ts'
import type { VectorSource } from '../../definition/vector-types.ts'
import type { Shape } from '../../language/dag.ts'
import { seededRandom, type Random } from '../../support/index.ts'
import type { Hints } from './hints.ts'
import { combinations, cutTo, type Pattern } from './inputs.ts'
import type { Numbering } from './numberings.ts'

/** The word in each lane of a port. It is cut to the port's bound. */
type Fill = (length: number, most: number, random: Random) => (lane: number) => number
type Fills = Readonly<Record<string, Fill>>

const where =
  (holds: (lane: number, length: number, random: Random) => boolean): Fill =>
  (length, most, random) =>
  (lane) =>
    holds(lane, length, random) ? most : 0

const fromNumberings = ({ numberings }: Hints, named: string, fill: (numbering: Numbering) => Fill): Fills =>
  Object.fromEntries(Object.entries(numberings).map(([name, numbering]) => [`${named}${name}`, fill(numbering)]))

const ANY_PORT: Fills = {
  uniform: (_, most, random) => () => random.below(most + 1),
  'first lane only': where((lane) => lane === 0),
  greatest: where(() => true),
  'last lane only': where((lane, length) => lane === length - 1),
  'all but the first lane': where((lane) => lane > 0),
  'all but the last lane': where((lane, length) => lane < length - 1),
  least: where(() => false),
  'even lanes': where((lane) => lane % 2 === 0),
  'odd lanes': where((lane) => lane % 2 === 1),
  'first half': where((lane, length) => 2 * lane < length),
  'second half': where((lane, length) => 2 * lane >= length),
  'both ends': where((lane, length) => lane === 0 || lane === length - 1),
  sparse: where((_, length, random) => random.real() ** 2 * length < 1),
}

const sideOf = (length: number): number => Math.ceil(Math.sqrt(length))
const GOLDEN = (Math.sqrt(5) - 1) / 2

/** A circuit that looks for a keyword has its letters as constants. */
function spelt(words: readonly number[]): Fills {
  const fitting = (most: number): number[] => words.filter((word) => word <= most)
  const from =
    (start: (length: number, letters: number) => number): Fill =>
    (length, most) => {
      const letters = fitting(most)
      return (lane) => letters[lane - start(length, letters.length)] ?? 0
    }
  return words.length
    ? { 'its constants first': from(() => 0), 'its constants last': from((length, letters) => length - letters) }
    : {}
}

const wordFills = (hints: Hints): Fills => ({
  ones: () => () => 1,
  'next lane': (length) => (lane) => Math.min(lane + 1, length - 1),
  'previous lane': () => (lane) => Math.max(lane - 1, 0),
  'half the lane': () => (lane) => lane >> 1,
  'few values': (_, __, random) => () => random.below(6),
  'top bit': (_, most) => () => 2 ** Math.floor(Math.log2(most)),
  'below the top bit': (_, most) => () => 2 ** Math.floor(Math.log2(most)) - 1,
  'golden ratio': (_, most) => (lane) => Math.round(most * GOLDEN ** (1 + (lane % 32))),
  // As the two ends of some arcs, these make a clique.
  rows: (length) => (lane) => Math.floor(lane / sideOf(length)),
  columns: (length) => (lane) => lane % sideOf(length),
  ...fromNumberings(hints, '', (numbering) => (length, most, random) => {
    const numbers = numbering(length, random)
    return (lane) => Math.floor(numbers[lane] * Math.min(1, (most + 1) / length))
  }),
  ...spelt(hints.words),
})

const matrix = (holds: (row: number, column: number, side: number) => boolean): Fill =>
  where((lane, length) => holds(Math.floor(lane / sideOf(length)), lane % sideOf(length), sideOf(length)))

const matrixFills = (hints: Hints): Fills => ({
  'a path up': matrix((row, column) => column === row + 1),
  'a path down': matrix((row, column) => column === row - 1),
  'a cycle': matrix((row, column, side) => column === (row + 1) % side),
  'all but a path': matrix((row, column) => Math.abs(row - column) > 1),
  'upper triangle': matrix((row, column) => column > row),
  'lower triangle': matrix((row, column) => column < row),
  // As images, these two are mazes.
  'a staircase': matrix((row, column) => column === row || column === row + 1),
  'a serpentine': matrix((row, column, side) => row % 2 === 0 || column === (row % 4 === 1 ? side - 1 : 0)),
  'a star on the last': matrix((row, column, side) => (row === side - 1) !== (column === side - 1)),
  ...fromNumberings(hints, 'a two-way path, ', (numbering) => (length, most, random) => {
    const place = numbering(sideOf(length), random)
    return matrix((row, column) => Math.abs(place[row] - place[column]) === 1)(length, most, random)
  }),
})

export function vectorPatterns(source: VectorSource, hints: Hints, seed: number): Pattern[] {
  const generated = source.generate ? generatedPatterns(source, source.generate, hints, seed) : []
  return canVary(source) ? [...generated, ...filledPatterns(source, hints, seed)] : generated
}

/** Large enough to tell a port of n² lanes from one of a few times n. */
const TELLING_SIZE = 64

function filledPatterns(source: VectorSource, hints: Hints, seed: number): Pattern[] {
  const n = Math.max(TELLING_SIZE, source.smallest)
  const fillsFor = ({ length, max }: Shape): [string, Fill][] =>
    Object.entries({
      ...ANY_PORT,
      ...(max > 1n && wordFills(hints)),
      ...(length === BigInt(n * n) && matrixFills(hints)),
    })
  const ports = Object.entries(source.ports(BigInt(n))).map(([port, shape]) => ({ port, fills: fillsFor(shape) }))
  const alike = Object.keys(ANY_PORT).map((_, k) => ports.map(() => k))
  const mixed = combinations(
    ports.map(({ fills }) => fills.length),
    seededRandom(seed),
  ).filter((choice) => choice[0] >= alike.length || choice.some((k) => k !== choice[0]))
  return [...alike, ...mixed].map((choice) => {
    const chosen = new Map(ports.map(({ port, fills }, k) => [port, fills[choice[k]]]))
    return {
      name: ports.map(({ port }) => `${port}: ${chosen.get(port)![0]}`).join(', '),
      at(size) {
        const random = seededRandom(seed + size)
        return filledWith(source, size, (shape, port) => {
          const most = greatestIn(shape)
          const word = chosen.get(port)![1](Number(shape.length), most, random)
          return (lane) => cutTo(most, word(lane))
        })
      },
    }
  })
}

type Draw = (limit: number, serial: number, random: Random) => number

const DRAWS: Readonly<Record<string, Draw>> = {
  fair: (limit, _, random) => random.below(limit),
  greatest: (limit) => limit - 1,
  least: () => 0,
  'greatest first': (limit, serial) => (serial === 0 ? limit - 1 : 0),
  alternating: (limit, serial) => (serial % 2) * (limit - 1),
  'mostly greatest': (limit, _, random) => (random.below(8) ? limit - 1 : random.below(limit)),
  'mostly least': (limit, _, random) => (random.below(8) ? 0 : random.below(limit)),
}
/** The draws that leave something to chance are tried with this many more seeds. */
const SEEDS = 24
const BY_CHANCE = ['fair', 'mostly greatest', 'mostly least']

/** The author's generator, also with loaded dice: one that grows a random tree then grows a path, or a star. */
function generatedPatterns(
  { ports }: VectorSource,
  generate: NonNullable<VectorSource['generate']>,
  { numberings }: Hints,
  seed: number,
): Pattern[] {
  const loaded = (draw: string, numbering: string, own = seed): Pattern => ({
    name: `generated with ${draw} draws and ${numbering} permutations, seed ${own}`,
    at(n) {
      const random = seededRandom(own)
      const lanes = Object.values(ports(BigInt(n))).reduce((sum, { length }) => sum + Number(length), 100)
      let serial = 0
      // Late draws are fair, to end any retrying.
      const isLate = (): boolean => serial > 8 * lanes
      function below(limit: number): number {
        const word = DRAWS[isLate() ? 'fair' : draw](limit, serial++, random)
        // Authors rely on draws from a wide range to differ, so those only crowd towards its ends.
        if (limit <= 2 * lanes) return word
        return word === 0 ? serial % limit : word === limit - 1 ? word - (serial % limit) : word
      }
      const permutation = (length: number): Int32Array => {
        serial += length
        return numberings[isLate() ? 'shuffled' : numbering](length, random)
      }
      return generate(n, { ...random, below, permutation })
    },
  })
  return [
    ...Object.keys(DRAWS).map((draw, k) => loaded(draw, ['shuffled', 'rising', 'falling'][k % 3])),
    ...Object.keys(numberings).flatMap((numbering) =>
      ['fair', 'greatest', 'least'].map((draw) => loaded(draw, numbering)),
    ),
    ...Array.from({ length: SEEDS }, (_, k) => BY_CHANCE.map((draw) => loaded(draw, 'shuffled', seed + 1 + k))).flat(),
  ]
}
