import { describe, expect, test } from 'vitest'
import { triangulations } from '../../src/graph/families/exhaustive.ts'
import { FAMILIES, ORIENTATIONS, renumber } from '../../src/graph/families/families.ts'
import { embed } from '../../src/graph/planarity/embed.ts'
import type { Digraph } from '../../src/graph/types.ts'
import { generateGraph } from '../../src/library/graph.ts'
import { seededRandom } from '../../src/support/random.ts'
import { arcsOf, expectPlane, reachable } from './helpers.ts'

const SIZES = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 13, 17, 50]
const reversed = (arcs: number[][]) => arcs.map(([u, v]) => [v, u])

describe.each(FAMILIES.map(({ name }) => name))('$0', (family) => {
  test('is simple, planar and connected, on exactly n vertices', () => {
    for (const n of SIZES) {
      for (const orientation of ORIENTATIONS) {
        const graph = generateGraph({ family, n, orientation, seed: n })
        const plane = embed(graph)!
        expect(plane.n).toBe(n)
        expectPlane(plane)
        expect(plane.arc.filter(Boolean).length).toBe(graph.tails.length)
        expect(reachable(n, [...arcsOf(graph), ...reversed(arcsOf(graph))], 0).size).toBe(n)
        if (orientation === 'both') expect(plane.arc).not.toContain(0)
      }
    }
  })

  test('strong: is strongly connected, and only bridges run both ways', () => {
    for (const n of SIZES) {
      const arcs = arcsOf(generateGraph({ family, n, orientation: 'strong', seed: n }))
      expect([reachable(n, arcs, 0).size, reachable(n, reversed(arcs), 0).size]).toEqual([n, n])
      for (const [u, v] of arcs) {
        const others = arcs.filter((arc) => !(arc.includes(u) && arc.includes(v)))
        const isBridge = !reachable(n, [...others, ...reversed(others)], u).has(v)
        expect(arcs.length - others.length).toBe(isBridge ? 2 : 1)
      }
    }
  })

  test('acyclic: has no cycle, and vertex 0 reaches everything', () => {
    for (const n of SIZES) {
      const arcs = arcsOf(generateGraph({ family, n, orientation: 'acyclic', seed: n }))
      expect(reachable(n, arcs, 0).size).toBe(n)
      expect(arcs.filter(([u, v]) => reachable(n, arcs, v).has(u))).toEqual([])
    }
  })
})

test('vertex 0 reaches most of a random Delaunay digraph', () => {
  for (let seed = 0; seed < 20; seed++) {
    expect(reachable(500, arcsOf(generateGraph({ family: 'delaunay', n: 500, seed })), 0).size).toBeGreaterThan(475)
  }
})

test('strong nested cycles alternate in sense', () => {
  const arcs = arcsOf(generateGraph({ family: 'nested', n: 12, orientation: 'strong' })).map((arc) => arc.join('>'))
  expect(arcs).toEqual(expect.arrayContaining(['0>1', '3>0', '5>4', '4>7', '8>9', '11>8']))
})

test("the bipyramid's equator comes last", () => {
  const { tail } = embed(generateGraph({ family: 'bipyramid', n: 20 }))!
  expect(Math.min(...tail.slice(-2 * 18))).toBe(2)
})

test('the seed alone decides the graph', () => {
  const graph = (seed: number) => generateGraph({ family: 'delaunay', n: 30, seed })
  expect(graph(5)).toEqual(graph(5))
  expect(graph(5)).not.toEqual(graph(6))
})

test('renumbering keeps the named arcs and rotations', () => {
  const named = (graph: Digraph) => ({
    arcs: new Set(arcsOf(graph).map(([u, v]) => `${graph.names[u]}>${graph.names[v]}`)),
    rotation: new Map(graph.rotation!.map((around, v) => [graph.names[v], around.map((w) => graph.names[w])])),
  })
  const [graph] = triangulations(7)
  const shuffled = renumber(graph, seededRandom(1))
  expect(shuffled.names).not.toEqual(graph.names)
  expect(named(shuffled)).toEqual(named(graph))
})
