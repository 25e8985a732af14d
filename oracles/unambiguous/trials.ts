// The graphs on which the claims are tried, and a checker that knows nothing of the machine or its prover.
import { planeDigraphs } from '../../src/graph/families/exhaustive.ts'
import { FAMILIES, ORIENTATIONS, seededGraph } from '../../src/graph/families/families.ts'
import type { Digraph } from '../../src/graph/types.ts'
import { seededRandom } from '../../src/support/index.ts'
import type { Problem } from './machine.ts'
import type { Graph } from './weights.ts'

export interface Trial extends Graph {
  readonly sources: readonly number[]
  /** Enough to make it again. */
  readonly name: string
}

/** Each plane digraph of up to `largest` vertices, in each embedding: from each vertex, and from all but one. */
export function* smallTrials(largest: number): Generator<Trial> {
  for (let n = 1; n <= largest; n++) {
    const vertices = Array.from({ length: n }, (_, v) => v)
    const sourceSets = [...vertices.map((v) => [v]), ...(n > 2 ? [vertices.slice(1)] : [])]
    for (const digraph of planeDigraphs(n, { embeddings: true })) {
      const graph = withCosts(digraph, () => 0)
      const arcs = graph.arcs.map(({ tail, head }) => `${tail}→${head}`).join(' ') || 'no arcs'
      for (const sources of sourceSets) {
        yield {
          ...graph,
          sources,
          name: `${n} ${n > 1 ? 'vertices' : 'vertex'} with ${arcs}, from {${sources.join(', ')}}`,
        }
      }
    }
  }
}

/** Each family in each orientation, with costs of 0 or 1 at random: from vertex 0, and from about one vertex in four. */
export function* familyTrials(n: number, seed: number): Generator<Trial> {
  const random = seededRandom(seed)
  for (const { name: family } of FAMILIES) {
    for (const orientation of ORIENTATIONS) {
      const graph = withCosts(seededGraph({ family, n, orientation, seed }), () => random.below(2))
      for (const sources of [[0], [...random.permutation(n).subarray(0, Math.ceil(n / 4))]]) {
        yield {
          ...graph,
          sources,
          name: `${family} (${orientation}, n = ${n}, seed ${seed}), from {${sources.join(', ')}}`,
        }
      }
    }
  }
}

function withCosts({ names, tails, heads, rotation }: Digraph, cost: () => number): Graph {
  return { n: names.length, rotation, arcs: Array.from(tails, (tail, a) => ({ tail, head: heads[a], cost: cost() })) }
}

/** How many lightest paths lead to each vertex: Bellman and Ford's distances, then a count along the tight arcs. */
export function countLightestPaths({ arcs, source }: Problem): number[] {
  const all = arcs.flatMap((out, tail) => out.map(({ head, weight }) => ({ tail, head, weight })))
  const distance = arcs.map((_, v) => (v === source ? 0 : Infinity))
  for (let changed = true; changed;) {
    changed = false
    for (const { tail, head, weight } of all) {
      if (distance[tail] + weight >= distance[head]) continue
      distance[head] = distance[tail] + weight
      changed = true
    }
  }
  const tight = all.filter(
    ({ tail, head, weight }) => distance[tail] < Infinity && distance[tail] + weight === distance[head],
  )
  const paths = arcs.map((_, v) => Number(v === source))
  for (const { tail, head } of tight.sort((a, b) => distance[a.tail] - distance[b.tail])) paths[head] += paths[tail]
  return paths
}
