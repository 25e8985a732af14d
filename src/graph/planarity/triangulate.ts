import type { PlaneGraph } from '../types.ts'
import { connect, type GrowingGraph } from './growing.ts'

/**
 * Completes a plane graph on n ≥ 3 vertices, connected or not, to a simple triangulation in expected linear time.
 * The given darts keep their numbers and their cyclic order. The added edges come last, and run neither way.
 */
export function triangulate(plane: PlaneGraph): PlaneGraph {
  if (plane.n < 3) throw new RangeError(`a triangulation needs three vertices, not ${plane.n}`)
  const graph = connect(plane)
  cutEars(graph)
  const arc = new Uint8Array(graph.darts)
  arc.set(plane.arc)
  return { ...graph.view(), arc }
}

/**
 * Triangulates a connected graph by walking round each face, and cutting off each corner u, v, w where u and w are
 * neither equal nor adjacent. An edge u–w outside the face shields v, so at most two corners in a row are passed over.
 */
export function cutEars(graph: GrowingGraph): void {
  const { tail, next } = graph
  if (graph.darts === tail.length) return
  const claim = edgeTable(tail)
  for (let d = 0; d < graph.darts; d += 2) claim(tail[d], tail[d + 1], d)
  for (let first = 0; first < graph.darts; first++) {
    for (let intoU = first; ;) {
      const intoV = next[intoU ^ 1]
      const intoW = next[intoV ^ 1]
      if (next[intoW ^ 1] === intoU) break
      const u = tail[intoV]
      const w = tail[intoW ^ 1]
      // Going on from w, not from u again, halves the face in each lap and keeps the degrees low.
      intoU = u !== w && claim(u, w, graph.darts) ? graph.addEdge(u, intoU ^ 1, w, intoW ^ 1) : intoV
    }
  }
}

/** A hash table of edges. The function returned files dart d under the ends u and v, unless they are taken. */
function edgeTable(tail: Int32Array): (u: number, v: number, d: number) => boolean {
  const shift = Math.clz32(tail.length)
  const slots = new Int32Array(2 ** (32 - shift)).fill(-1)
  return (u, v, d) => {
    const mixed = Math.imul(Math.min(u, v), 0x85ebca6b) + Math.max(u, v)
    let slot = Math.imul(mixed ^ (mixed >>> 15), 0x9e3779b1) >>> shift
    for (; slots[slot] >= 0; slot = (slot + 1) & (slots.length - 1)) {
      const a = tail[slots[slot]]
      const b = tail[slots[slot] ^ 1]
      if ((a === u && b === v) || (a === v && b === u)) return false
    }
    slots[slot] = d
    return true
  }
}
