import fc from 'fast-check'
import { expect, test } from 'vitest'
import { planeDigraphs } from '../../src/graph/families/exhaustive.ts'
import { embed } from '../../src/graph/planarity/embed.ts'
import { triangulate } from '../../src/graph/planarity/triangulate.ts'
import type { Digraph } from '../../src/graph/types.ts'
import { cycleLengths, digraph, expectPlane, nearlyPlanar } from './helpers.ts'

function expectCompletion(graph: Digraph) {
  const plane = embed(graph)!
  const full = triangulate(plane)
  const given = plane.tail.length
  expectPlane(full)
  expect(cycleLengths(full.tail.length, (d) => full.next[d ^ 1])).toEqual(Array(2 * plane.n - 4).fill(3))
  expect(full.tail.slice(0, given)).toEqual(plane.tail)
  expect([...full.arc]).toEqual([...plane.arc, ...Array(full.tail.length - given).fill(0)])
  const nextGiven = (d: number): number => (full.next[d] < given ? full.next[d] : nextGiven(full.next[d]))
  expect(plane.next.map((_, d) => nextGiven(d))).toEqual(plane.next)
}

test('completes any plane graph, and keeps its darts and their order', () => {
  const graphs = nearlyPlanar(60, 0).filter(({ names }) => names.length >= 3)
  fc.assert(fc.property(graphs, expectCompletion), { numRuns: 300 })
})

test.each([3, 4, 5])('completes every embedding on %i vertices', (n) => {
  let previous
  for (const graph of planeDigraphs(n, { embeddings: true, disconnected: true })) {
    if (graph.rotation !== previous) expectCompletion(graph)
    previous = graph.rotation
  }
})

test('needs three vertices', () => {
  expect(() => triangulate(embed(digraph(2, [[0, 1]]))!)).toThrow('three vertices')
})
