import { expect, test } from 'vitest'
import { planeDigraphs, triangulations } from '../../src/graph/families/exhaustive.ts'
import { embed } from '../../src/graph/planarity/embed.ts'
import type { Digraph } from '../../src/graph/types.ts'
import { arcsOf, connectedPlanarGraphs, expectPlane } from './helpers.ts'

function expectOwnEmbedding(graph: Digraph) {
  const plane = embed(graph)!
  expectPlane(plane)
  const { tail, next } = plane
  const following = (v: number, w: number) =>
    graph.rotation![v][(graph.rotation![v].indexOf(w) + 1) % graph.rotation![v].length]
  expect(next.every((after, d) => tail[after ^ 1] === following(tail[d], tail[d ^ 1]))).toBe(true)
}

test('the connected planar graphs have their known counts', () => {
  expect([1, 2, 3, 4, 5, 6, 7].map((n) => connectedPlanarGraphs(n).length)).toEqual([1, 1, 2, 6, 20, 99, 646])
})

test('the triangulations have their known counts, and keep their own embeddings', () => {
  const all = [3, 4, 5, 6, 7, 8, 9, 10].map(triangulations)
  expect(all.map(({ length }) => length)).toEqual([1, 1, 1, 2, 5, 14, 50, 233])
  for (const graph of all.flat()) {
    expect(graph.tails.length).toBe(6 * graph.names.length - 12)
    expectOwnEmbedding(graph)
  }
})

test('each graph comes in all its 3^m orientations, disconnected ones too', () => {
  const edgeCounts = [0, 1, 2, 2, 3, 3, 3, 4, 4, 5, 6]
  const all = [...planeDigraphs(4)]
  expect(all.length).toBe(edgeCounts.reduce((sum, m) => sum + 3 ** m, 0))
  expect(new Set(all.map((graph) => arcsOf(graph).join(' '))).size).toBe(all.length)
  expect([...planeDigraphs(3, { disconnected: false })].length).toBe(3 ** 2 + 3 ** 3)
})

test('the embeddings of the trees are the plane trees', () => {
  const trees = (n: number) => {
    let count = 0
    for (const graph of planeDigraphs(n, { embeddings: true, disconnected: false })) {
      if (graph.rotation!.flat().length > 2 * (n - 1)) break
      if (graph.tails.length === 2 * (n - 1)) count++
    }
    return count
  }
  expect([2, 3, 4, 5, 6, 7].map(trees)).toEqual([1, 1, 2, 3, 6, 14])
})

test('every listed embedding is plane', () => {
  for (const graph of planeDigraphs(4, { embeddings: true })) expectOwnEmbedding(graph)
})

test('sizes out of reach are refused', () => {
  expect(() => triangulations(2)).toThrow('3 to 12 vertices, not for 2')
  expect(() => connectedPlanarGraphs(30)).toThrow('1 to 8 vertices, not for 30')
})
