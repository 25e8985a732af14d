// Queries that carry an embedding, as solvers and promises see them.
import type { Darts } from '../../src/definition/graph-types.ts'
import { satisfiesEuler } from '../../src/graph/planarity/rotation.ts'
import { NONE } from '../../src/language/index.ts'
import type { Solving } from '../../src/language/oracle.ts'
import { extent, type Lanes, type Workspace } from '../../src/language/solver.ts'
import type { LiveGraph } from '../shared/arcs.ts'

/** Each dart is an arc, whose head is none if the edge does not run its way. */
export interface LivePlane extends LiveGraph {
  readonly next: Int32Array
}

export function livePlane(vertices: Lanes, query: Solving<Darts>, space: Workspace): LivePlane {
  const live = Math.max(query.tail.live, query.next.live, query.arc.live)
  const m = Math.min(query.tail.length, live + 2 - (live % 2))
  const [tail, arc, head] = [space.words(query.tail, m), space.bits(query.arc, m), space.array(m)]
  for (let dart = 0; dart < m; dart++) head[dart] = arc[dart] ? tail[dart ^ 1] : NONE
  const n = Math.max(vertices.live, extent(tail, m, vertices.length))
  return { n, m, tail, head, next: space.words(query.next, m) }
}

/** What keeps the darts from being a plane embedding, if anything. */
export function notPlane({ n, m, tail, next }: LivePlane, space: Workspace): string | undefined {
  /** The darts in use, renumbered without gaps. */
  const place = space.array(m, NONE)
  const hasRotation = space.array(n, 0)
  const seen = space.array(m, 0)
  let used = 0
  for (let dart = 0; dart < m; dart++) {
    const vertex = tail[dart]
    if (vertex === NONE && tail[dart ^ 1] === NONE && next[dart] === NONE) continue
    if (vertex === NONE || vertex >= n) return `dart ${dart} is in use, but leaves no vertex`
    place[dart] = used++
    if (seen[dart]) continue
    let around = dart
    for (; tail[around] === vertex && !seen[around]; around = next[around]) seen[around] = 1
    if (around !== dart || hasRotation[vertex]++) return `the darts at vertex ${vertex} do not form one cycle`
  }
  const packed = { n, tail: space.array(used), next: space.array(used) }
  for (let dart = 0; dart < m; dart++) {
    if (place[dart] === NONE) continue
    packed.tail[place[dart]] = tail[dart]
    packed.next[place[dart]] = place[next[dart]]
  }
  return satisfiesEuler(packed) ? undefined : 'the embedding does not satisfy Euler’s formula'
}

/** Labels that tell all vertices apart. */
export function ownNumbers(n: number, space: Workspace): Int32Array {
  const numbers = space.array(n)
  for (let vertex = 0; vertex < n; vertex++) numbers[vertex] = vertex
  return numbers
}
