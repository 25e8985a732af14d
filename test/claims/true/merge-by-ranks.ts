// TRUE: merges two sorted lists. Each key finds its rank in the other list by binary search, with ties going to the
// first list. A rank is one of n + 1 values, so lg(n + 1) probes are exactly enough.
import { concat, constant, defineCircuit, filled, indices, lg, scatterMin, select, stages } from 'polylog-circuits'
import { words, type Words } from 'polylog-circuits'

const ascending = (list: readonly number[]) => list.toSorted((p, q) => p - q)
const isSorted = (list: readonly number[]) => list.every((key, i) => key >= (list[i - 1] ?? 0))

function places(limit: Words, other: Words, n: bigint) {
  const rank = stages('probe', lg(n + 1n), filled(n, 0, n), (rank, stage) => {
    const trial = rank.add(constant(1, n, () => 2 ** (Number(lg(n + 1n)) - 1 - stage())))
    return select(other.at(trial.sub(1)).lt(limit), trial, rank)
  })
  return rank.add(indices(n))
}

export default defineCircuit({
  name: 'merge-by-ranks',
  inputs: (n) => ({ a: words(n, n), b: words(n, n) }),
  build: ({ a, b }, n) => ({
    merged: scatterMin(2n * n, concat(places(a, b, n), places(b.add(1), a, n)), concat(a, b)),
  }),
  generate(n, random) {
    const list = () => ascending(Array.from({ length: n }, () => random.below(n + 1)))
    return { a: list(), b: list() }
  },
  refuse: ({ a, b }) => (isSorted(a) && isSorted(b) ? undefined : 'a list is not sorted'),
  reference: ({ a, b }) => ({ merged: ascending([...a, ...b]) }),
  claims: ['pram.time <= log n', 'pram.work <= n log n'],
})
