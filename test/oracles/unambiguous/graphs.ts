import fc from 'fast-check'
import { FAMILIES } from '../../../src/graph/families/families.ts'
import { generateGraph } from '../../../src/library/graph.ts'
import { seededRandom } from '../../../src/support/random.ts'

/** Planar multigraphs with loops, repeats, digons, zero costs and several components, in a random numbering. */
export const multigraphs = (most: number) =>
  fc
    .record({
      family: fc.constantFrom(...FAMILIES.map(({ name }) => name)),
      n: fc.integer({ min: 1, max: most }),
      seed: fc.nat(),
      kept: fc.constantFrom(0.25, 0.6, 1),
      costs: fc.constantFrom(1, 2, 6),
    })
    .map(({ family, n, seed, kept, costs }) => {
      const random = seededRandom(seed)
      const { tails, heads } = generateGraph({ family, n, seed, orientation: 'both' })
      const name = random.permutation(n)
      const arcs = []
      const add = (tail, head) => arcs.push({ tail: name[tail], head: name[head], cost: random.below(costs) })
      tails.forEach((tail, a) => {
        if (random.real() >= kept) return
        do add(tail, heads[a])
        while (random.below(4) === 0)
        if (random.below(8) === 0) add(tail, tail)
      })
      return { n, arcs, seed }
    })

export const graphOf = (n: number, ...pairs: number[][]) => ({
  n,
  arcs: pairs.map(([tail, head, cost = 0]) => ({ tail, head, cost })),
})

export const diamond = graphOf(4, [0, 1], [0, 2], [1, 3], [2, 3])
