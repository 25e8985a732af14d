import fc from 'fast-check'
import { expect, test } from 'vitest'
import { renumber } from '../../src/graph/families/families.ts'
import { findKuratowski } from '../../src/graph/planarity/kuratowski.ts'
import { edgesArePlanar } from '../../src/graph/planarity/planarity.ts'
import type { Digraph } from '../../src/graph/types.ts'
import { generateGraph } from '../../src/library/graph.ts'
import { seededRandom } from '../../src/support/random.ts'
import { arcsOf, digraph, nearlyPlanar } from './helpers.ts'

const pair = (u: number, v: number) => `${Math.min(u, v)} ${Math.max(u, v)}`

function expectWitness(graph: Digraph) {
  const { sides, paths } = findKuratowski({ ...graph, n: graph.names.length })!
  expect([[5], [3, 3]]).toContainEqual(sides.map(({ length }) => length))
  const wanted = sides[0].flatMap((u) => (sides[1] ?? sides[0].filter((v) => u < v)).map((v) => pair(u, v)))
  expect(paths.map((path) => pair(path[0], path.at(-1)!)).sort()).toEqual(wanted.sort())
  const vertices = [...sides.flat(), ...paths.flatMap((path) => path.slice(1, -1))]
  expect(new Set(vertices).size).toBe(vertices.length)
  const edges = new Set(arcsOf(graph).map(([u, v]) => pair(u, v)))
  expect(paths.every((path) => path.slice(1).every((v, i) => edges.has(pair(path[i], v))))).toBe(true)
}

/** A grid whose ends are glued with a twist. */
function band(length: number, width: number) {
  const n = length * width
  const along = Array.from({ length: n }, (_, v) => [v, v + width < n ? v + width : width - 1 - (v % width)])
  const across = Array.from({ length: n }, (_, v) => [v, v + 1]).filter(([, w]) => w % width > 0)
  return digraph(n, [...along, ...across])
}

test('every witness is a subdivision of K5 or K3,3 in the graph', () => {
  const graphs = nearlyPlanar(300, 6).filter(({ names, tails, heads }) => !edgesArePlanar(names.length, tails, heads))
  fc.assert(fc.property(graphs, expectWitness), { numRuns: 150 })
})

test('finds one stray edge among 20,000 vertices', () => {
  const n = 20_000
  expectWitness(digraph(n, [...arcsOf(generateGraph({ family: 'delaunay', n })), [0, 1]]))
})

test.each([2, 3, 10])('finds the twist in a long band of width %i', (width) => {
  expectWitness(renumber(band(2000, width), seededRandom(1)))
})

test('finds two crossing chords of a large wheel', () => {
  const n = 20_000
  expectWitness(digraph(n, [...arcsOf(generateGraph({ family: 'wheel', n })), [1, 10_000], [5000, 15_000]]))
})

test('gives up at its limit on work', () => {
  expect(findKuratowski({ ...band(500, 2), n: 1000 }, 1000)).toBeUndefined()
})
