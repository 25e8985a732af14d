import { DisjointSets, groupBy } from '../edges.ts'
import type { PlaneGraph } from '../types.ts'

/** An embedded graph without its directions. The dart after d along its face is `next[d ^ 1]`. */
export type Embedding = Pick<PlaneGraph, 'n' | 'tail' | 'next'>

/** Euler's formula, for all components at once: a plane graph has one face per cycle, and one more per component. */
export function satisfiesEuler({ n, tail, next }: Embedding): boolean {
  const components = new DisjointSets(n)
  let cycles = 0
  for (let d = 0; d < tail.length; d += 2) if (!components.join(tail[d], tail[d + 1])) cycles++
  const hasFace = new Uint8Array(n)
  const seen = new Uint8Array(tail.length)
  let innerFaces = 0
  for (let first = 0; first < tail.length; first++) {
    if (seen[first]) continue
    for (let d = first; !seen[d]; d = next[d ^ 1]) seen[d] = 1
    const component = components.find(tail[first])
    innerFaces += hasFace[component]
    hasFace[component] = 1
  }
  return innerFaces === cycles
}

/** The darts' successors by lists of neighbours, unless a list misses a neighbour. Other entries are passed over. */
export function successors(n: number, tail: Int32Array, lists: readonly (readonly number[])[]): Int32Array | undefined {
  const { start, items } = groupBy(tail, n)
  const next = new Int32Array(tail.length)
  const dartTo = new Int32Array(n).fill(-1)
  for (let v = 0; v < n; v++) {
    for (let i = start[v]; i < start[v + 1]; i++) dartTo[tail[items[i] ^ 1]] = items[i]
    const darts: number[] = []
    for (const w of lists[v] ?? []) {
      if (dartTo[w] >= 0) darts.push(dartTo[w])
      dartTo[w] = -1
    }
    if (darts.length !== start[v + 1] - start[v]) return undefined
    for (let i = 0; i < darts.length; i++) next[darts[i]] = darts[(i + 1) % darts.length]
  }
  return next
}
