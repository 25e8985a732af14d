import fc from 'fast-check'
import { expect, test } from 'vitest'
import { layout, type Layout } from '../../src/graph/layout/layout.ts'
import { leastArea, scaffold } from '../../src/graph/layout/scaffold.ts'
import { placeBySchnyder } from '../../src/graph/layout/schnyder.ts'
import { embed } from '../../src/graph/planarity/embed.ts'
import type { PlaneGraph } from '../../src/graph/types.ts'
import { generateGraph } from '../../src/library/graph.ts'
import { nearlyPlanar } from './helpers.ts'

/** By brute force: the pairs of edges that cross, and the least distance from a vertex to another vertex or edge. */
function inspect({ n, tail }: PlaneGraph, { x, y }: Layout) {
  const side = (u: number, v: number, w: number) => (x[v] - x[u]) * (y[w] - y[u]) - (y[v] - y[u]) * (x[w] - x[u])
  let crossings = 0
  let clearance = Infinity
  for (let v = 0; v < n; v++) {
    for (let u = 0; u < v; u++) clearance = Math.min(clearance, Math.hypot(x[u] - x[v], y[u] - y[v]))
  }
  for (let d = 0; d < tail.length; d += 2) {
    const [u, v] = [tail[d], tail[d + 1]]
    const [dx, dy] = [x[v] - x[u], y[v] - y[u]]
    for (let w = 0; w < n; w++) {
      const t = Math.max(0, Math.min(1, ((x[w] - x[u]) * dx + (y[w] - y[u]) * dy) / (dx * dx + dy * dy)))
      if (w !== u && w !== v) clearance = Math.min(clearance, Math.hypot(x[u] + t * dx - x[w], y[u] + t * dy - y[w]))
    }
    for (let e = 0; e < d; e += 2) {
      const [a, b] = [tail[e], tail[e + 1]]
      if (side(u, v, a) * side(u, v, b) < 0 && side(a, b, u) * side(a, b, v) < 0) crossings++
    }
  }
  return { crossings, clearance }
}

test('small drawings have no crossings, keep things apart, and lie in the unit square', () => {
  const drawsWell = fc.property(nearlyPlanar(30, 0), (graph) => {
    const plane = embed(graph)!
    const drawing = layout(plane)
    const { crossings, clearance } = inspect(plane, drawing)
    expect(crossings).toBe(0)
    expect(clearance).toBeGreaterThan(0.002)
    expect([...drawing.x, ...drawing.y].filter((value) => value >= 0 && value <= 1).length).toBe(2 * plane.n)
  })
  fc.assert(drawsWell, { numRuns: 80 })
})

test.each(['delaunay', 'stacked', 'nested', 'tube', 'path'])('%s on 400 vertices has no crossings', (family) => {
  const plane = embed(generateGraph({ family, n: 400 }))!
  const { crossings, clearance } = inspect(plane, layout(plane))
  expect(crossings).toBe(0)
  expect(clearance).toBeGreaterThan(1e-5)
})

test("Schnyder's drawing needs no refinement to be free of crossings", () => {
  const graphs = nearlyPlanar(50, 0).filter(({ names }) => names.length >= 3)
  const isPlane = fc.property(graphs, (graph) => {
    const plane = embed(graph)!
    const mesh = scaffold(plane, 3)
    placeBySchnyder(mesh, 1)
    expect(leastArea(mesh)).toBeGreaterThan(1 / mesh.n ** 2)
    expect(inspect(plane, mesh).clearance).toBeGreaterThan(0.1 / mesh.n ** 2)
  })
  fc.assert(isPlane, { numRuns: 200 })
})
