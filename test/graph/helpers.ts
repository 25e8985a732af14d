import fc from 'fast-check'
import { expect } from 'vitest'
import { isConnected, planarGraphs, undirected } from '../../src/graph/families/exhaustive.ts'
import { FAMILIES, renumber } from '../../src/graph/families/families.ts'
import type { Digraph, PlaneGraph } from '../../src/graph/types.ts'
import { generateGraph } from '../../src/library/graph.ts'
import { seededRandom } from '../../src/support/random.ts'

export function digraph(n: number, arcs: number[][]): Digraph {
  return {
    names: Array.from({ length: n }, (_, v) => String(v)),
    tails: Int32Array.from(arcs, ([u]) => u),
    heads: Int32Array.from(arcs, ([, v]) => v),
  }
}

export const arcsOf = ({ tails, heads }: Digraph) => Array.from(tails, (u, a) => [u, heads[a]])

export function reachable(n: number, arcs: number[][], root: number) {
  const out = Array.from({ length: n }, (): number[] => [])
  for (const [u, v] of arcs) out[u].push(v)
  const seen = new Set([root])
  for (const u of seen) for (const v of out[u]) seen.add(v)
  return seen
}

export function cycleLengths(size: number, step: (d: number) => number) {
  const seen = new Uint8Array(size)
  const lengths = []
  for (let first = 0; first < size; first++) {
    let length = 0
    for (let d = first; !seen[d]; d = step(d), length++) seen[d] = 1
    if (length > 0) lengths.push(length)
  }
  return lengths
}

/** Checks that the graph is simple, that `next` turns once around each vertex, and Euler's formula. */
export function expectPlane({ n, tail, next }: PlaneGraph) {
  const darts = Array.from(tail, (u, d) => [u, tail[d ^ 1]])
  const vertices = new Set(tail)
  expect(new Set(darts.map(([u, v]) => u * n + v)).size).toBe(tail.length)
  expect(new Set(next).size).toBe(tail.length)
  expect(next.every((after, d) => tail[after] === tail[d])).toBe(true)
  expect(cycleLengths(tail.length, (d) => next[d]).length).toBe(vertices.size)
  const faces = cycleLengths(tail.length, (d) => next[d ^ 1]).length
  const euler = vertices.size - tail.length / 2 + faces
  let components = 0
  for (const v of vertices) {
    components++
    for (const w of reachable(n, darts, v)) vertices.delete(w)
  }
  expect(euler).toBe(2 * components)
}

/** A shuffled member of a family, with some arcs dropped and up to `extra` random ones added. */
export const nearlyPlanar = (maxN: number, extra: number) =>
  fc
    .record({
      family: fc.constantFrom(...FAMILIES.map(({ name }) => name)),
      n: fc.integer({ min: 1, max: maxN }),
      kept: fc.constantFrom(0.2, 0.4, 0.6, 0.8, 1),
      seed: fc.nat(),
    })
    .map(({ family, n, kept, seed }) => {
      const random = seededRandom(seed)
      const arcs = arcsOf(generateGraph({ family, n, seed })).filter(() => random.real() < kept)
      for (let i = random.below(extra + 1); i > 0; i--) arcs.push([random.below(n), random.below(n)])
      return renumber(digraph(n, arcs), random)
    })

/** Up to isomorphism, with every edge running both ways. */
export const connectedPlanarGraphs = (n: number) => planarGraphs(n).filter(isConnected).map(undirected)
