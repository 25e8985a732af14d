import type { PlaneGraph } from '../types.ts'
import { layout, type Layout } from './layout.ts'

/**
 * A layout with a given vertex on the outer face. `layout` puts a longest face outermost, so the longest face at the
 * vertex is lengthened by unseen leaves until it is the longest of all.
 */
export function layoutAround(plane: PlaneGraph, vertex: number): Layout {
  const { n, tail, next } = plane
  const lengths = faceLengths(plane)
  const [after] = [...tail.keys()].filter((d) => tail[d] === vertex).sort((a, b) => lengths[next[b]] - lengths[next[a]])
  if (after === undefined) return layout(plane)
  const leaves = Math.floor((Math.max(...lengths) - lengths[next[after]]) / 2) + 1

  const [tails, nexts] = [[...tail], [...next]]
  for (let leaf = 0; leaf < leaves; leaf++) {
    const out = tails.length
    tails.push(vertex, n + leaf)
    nexts.push(nexts[after], out + 1)
    nexts[after] = out
  }
  const arc = new Uint8Array(tails.length)
  const { x, y } = layout({ n: n + leaves, tail: Int32Array.from(tails), next: Int32Array.from(nexts), arc })
  return { x: x.subarray(0, n), y: y.subarray(0, n) }
}

/** By dart: the length of the face that it bounds. */
function faceLengths({ next }: PlaneGraph): Int32Array {
  const lengths = new Int32Array(next.length)
  for (const first of next.keys()) {
    if (lengths[first] > 0) continue
    const face = [first]
    for (let d = next[first ^ 1]; d !== first; d = next[d ^ 1]) face.push(d)
    for (const d of face) lengths[d] = face.length
  }
  return lengths
}
