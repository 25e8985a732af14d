import { GrowingGraph, connect, longestFaces } from '../planarity/growing.ts'
import { NONE } from '../planarity/palm-tree.ts'
import type { Embedding } from '../planarity/rotation.ts'
import { cutEars } from '../planarity/triangulate.ts'

/**
 * A graph inside a frame of added vertices, triangulated by added edges. While the frame is convex and every triangle
 * in it runs anticlockwise, no two edges cross.
 */
export interface Scaffold extends Embedding {
  /** The graph's own vertices and darts come first. The frame follows them, anticlockwise. */
  readonly ownVertices: number
  readonly ownDarts: number
  /** A dart out of each vertex. */
  readonly dartAt: Int32Array
  readonly x: Float64Array
  readonly y: Float64Array
}

/** Frames a longest face, with one vertex for each of its corners up to `maxFrame`. Needs n ≥ 3. */
export function scaffold(plane: Embedding, maxFrame: number): Scaffold {
  const connected = connect(plane).view()
  const corners = [longestFaces(connected)[0].after]
  for (let d = connected.next[corners[0]] ^ 1; d !== corners[0]; d = connected.next[d] ^ 1) corners.push(d)
  const size = Math.min(maxFrame, corners.length)
  const graph = new GrowingGraph(connected, plane.n + size)
  const spokes = Array.from({ length: size }, (_, i) => {
    const corner = corners[Math.floor((i * corners.length) / size)]
    return graph.addEdge(plane.n + i, NONE, connected.tail[corner], corner)
  })
  for (let i = 0; i < size; i++) {
    const j = (i + 1) % size
    graph.addEdge(plane.n + i, graph.next[spokes[i]], plane.n + j, spokes[j])
  }
  cutEars(graph)
  const { n, tail, next } = graph
  const dartAt = new Int32Array(n)
  tail.forEach((v, d) => (dartAt[v] = d))
  const [x, y] = [new Float64Array(n), new Float64Array(n)]
  return { n, tail, next, ownVertices: plane.n, ownDarts: plane.tail.length, dartAt, x, y }
}

/** Twice the signed area of a triangle. */
export function area({ x, y }: Scaffold, u: number, v: number, w: number): number {
  return (x[v] - x[u]) * (y[w] - y[u]) - (y[v] - y[u]) * (x[w] - x[u])
}

/** The least `area` of a triangle inside the frame. */
export function leastArea(mesh: Scaffold): number {
  const { tail, next, ownVertices } = mesh
  let least = Infinity
  for (let d = 0; d < tail.length; d++) {
    if (tail[d] < ownVertices) least = Math.min(least, area(mesh, tail[d], tail[d ^ 1], tail[next[d] ^ 1]))
  }
  return least
}
