import type { Effort, Experiment } from '../../src/definition/claims.ts'
import { aWrongGuessIsAccepted, lightestPathsAreUnique, logarithmicBudget, onePathAccepts } from './experiments.ts'
import { withoutSums, workspaceFits } from './experiments.ts'
import { familyTrials, smallTrials, type Trial } from './trials.ts'
import { isolate, unweighted } from './weights.ts'

/** Every graph up to one size, and then the seeded families at some others. */
type Sizes = Record<Effort, readonly [everyGraph: number, ...families: number[]]>

const CHECKED: Sizes = { quick: [4, 16], standard: [4, 16, 64, 256], exhaustive: [4, 5, 16, 64, 256, 512] }
const EXPLORED: Sizes = { quick: [3, 4, 5], standard: [4, 5], exhaustive: [4, 5, 6] }
const METERED: Sizes = { quick: [3, 8, 16], standard: [3, 8, 16, 32], exhaustive: [3, 8, 16, 32, 64, 128] }
const LIED_ABOUT: Sizes = { quick: [3], standard: [3, 4], exhaustive: [4, 8] }

function* trials(sizes: Sizes, effort: Effort, seed: number): Generator<Trial> {
  const [everyGraph, ...families] = sizes[effort]
  yield* smallTrials(everyGraph)
  for (const n of families) yield* familyTrials(n, seed)
}

const ISOLATION = "Tewari and Vinodchandran, Green's theorem and isolation in planar graphs"
const COUNTING = 'Reinhardt and Allender, Making nondeterminism unambiguous'
const model = 'machine'

export const claims: readonly Experiment[] = [
  {
    model,
    measure: 'lightest paths to a vertex',
    bound: 'at most 1',
    source: ISOLATION,
    run: ({ effort, seed }) => lightestPathsAreUnique(trials(CHECKED, effort, seed), isolate),
  },
  {
    model,
    measure: 'accepting paths',
    bound: 'exactly 1',
    source: COUNTING,
    run: ({ effort, seed }) => onePathAccepts(trials(EXPLORED, effort, seed)),
  },
  {
    model,
    measure: 'workspace bits',
    bound: 'O(log n)',
    source: COUNTING,
    assumptions: [
      'The embedding and the weights are computed outside the machine, and are not metered. Both are known to be in logspace.',
    ],
    run: ({ effort, seed }) => workspaceFits(trials(METERED, effort, seed), logarithmicBudget),
  },
  {
    model,
    measure: 'lightest paths to a vertex, without the weights',
    bound: 'at most 1',
    role: 'control',
    source: 'Control: the isolating weights are needed',
    run: ({ effort, seed }) => lightestPathsAreUnique(trials(CHECKED, effort, seed), unweighted),
  },
  {
    model,
    measure: 'accepting paths, without the sum of distances',
    bound: 'exactly 1',
    role: 'control',
    source: 'Control: a single count is ambiguous',
    run: ({ effort, seed }) => onePathAccepts(trials(EXPLORED, effort, seed), withoutSums()),
  },
  {
    model,
    measure: 'wrong guesses accepted',
    bound: 'at least 1',
    role: 'control',
    source: 'Control: the machine does not trust its prover',
    run: ({ effort, seed }) => aWrongGuessIsAccepted(trials(LIED_ABOUT, effort, seed)),
  },
]
