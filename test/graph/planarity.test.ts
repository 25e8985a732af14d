import { createGraph, isPlanar as peerIsPlanar } from '@statelyai/graph'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { embed } from '../../src/graph/planarity/embed.ts'
import { edgesArePlanar } from '../../src/graph/planarity/planarity.ts'
import { generateGraph } from '../../src/library/graph.ts'
import { arcsOf, digraph, expectPlane, nearlyPlanar } from './helpers.ts'

test('agrees with an independent test, and every embedding is plane', () => {
  const verdicts = { planar: 0, other: 0 }
  const agrees = fc.property(nearlyPlanar(40, 8), (graph) => {
    const nodes = graph.names.map((_, v) => ({ id: `${v}` }))
    const edges = arcsOf(graph).map(([u, v], a) => ({ id: `e${a}`, sourceId: `${u}`, targetId: `${v}` }))
    const planar = peerIsPlanar(createGraph({ nodes, edges }))
    const plane = embed(graph)
    expect(edgesArePlanar(nodes.length, graph.tails, graph.heads)).toBe(planar)
    expect(plane !== undefined).toBe(planar)
    if (plane) expectPlane(plane)
    verdicts[planar ? 'planar' : 'other']++
  })
  fc.assert(agrees, { numRuns: 2000 })
  expect(Math.min(verdicts.planar, verdicts.other)).toBeGreaterThan(200)
})

test('counts the 32,071 labelled planar graphs on six vertices, skipping negative ends', () => {
  const { tails, heads } = digraph(
    6,
    [1, 2, 3, 4, 5].flatMap((v) => Array.from({ length: v }, (_, u) => [u, v])),
  )
  let planar = 0
  for (let subset = 0; subset < 1 << 15; subset++) {
    const present = tails.map((u, e) => ((subset >> e) & 1 ? u : -1))
    if (subset % 2 ? edgesArePlanar(6, present, heads) : edgesArePlanar(6, heads, present)) planar++
  }
  expect(planar).toBe(32071)
})

test.each(['path', 'star'])('a %s of 200,000 vertices overflows no stack', (family) => {
  expect(embed(generateGraph({ family, n: 200_000 }))?.next.length).toBe(2 * 199_999)
})
