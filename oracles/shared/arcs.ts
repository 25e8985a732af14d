// Graph queries: arc a runs from `tail[a]` to `head[a]`, and is absent if either is none or out of range.
import { edgesArePlanar } from '../../src/graph/planarity/planarity.ts'
import { mistake } from '../../src/language/builder.ts'
import type { Vector, Words } from '../../src/language/index.ts'
import type { Solving } from '../../src/language/oracle.ts'
import { clamped, extent, type Lanes, type Workspace } from '../../src/language/solver.ts'

export interface Arcs {
  readonly tail: Words
  readonly head: Words
}

export function requireSameLength(first: Vector, ...others: (Vector | undefined)[]): void {
  const odd = others.find((other) => other && other.length !== first.length)
  if (odd) throw mistake(`mismatched lengths: ${first.length} lanes and ${odd.length} lanes`)
}

/** The live part of a graph query. If it is not the whole, its last vertex and last arc stand for all later ones. */
export interface LiveGraph {
  readonly n: number
  readonly m: number
  readonly tail: Int32Array
  readonly head: Int32Array
}

export function liveGraph(
  vertices: Pick<Lanes, 'length' | 'live'>,
  query: Solving<Arcs> & { readonly weight?: Lanes },
  space: Workspace,
): LiveGraph {
  // One lane more than is live, so that a repeated last arc shows as repeated.
  const m = Math.min(query.tail.length, Math.max(query.tail.live, query.head.live, query.weight?.live ?? 0) + 1)
  const [tail, head] = [space.words(query.tail, m), space.words(query.head, m)]
  const full = vertices.live === vertices.length
  const n = full
    ? vertices.live
    : Math.max(vertices.live, extent(tail, m, vertices.length), extent(head, m, vertices.length))
  return { n, m, tail, head }
}

export function isPresent({ n, tail, head }: LiveGraph, arc: number): boolean {
  return (tail[arc] | head[arc]) >= 0 && tail[arc] < n && head[arc] < n
}

/** Each vertex's arcs as a linked list in increasing order, which −1 ends. */
export function outArcs({ n, m, tail, head }: LiveGraph, space: Workspace): { first: Int32Array; next: Int32Array } {
  // Absent arcs go on the list of a spare vertex, n.
  const first = space.array(n + 1, -1)
  const next = space.array(m)
  for (let arc = m - 1; arc >= 0; arc--) {
    const to = head[arc]
    const from = clamped(tail[arc] | ((to | (n - 1 - to)) >> 31), n)
    next[arc] = first[from]
    first[from] = arc
  }
  return { first, next }
}

/**
 * Each vertex's out-neighbours as a linked list, which −1 ends. Cell k has the neighbour in `cells[k]` and the next
 * cell in `cells[k + 1]`. Absent arcs take no room, so a search stays in fewer cache lines than with `outArcs`.
 */
export function outNeighbours(graph: LiveGraph, space: Workspace): { first: Int32Array; cells: Int32Array } {
  const [first, cells] = [space.array(graph.n, -1), space.array(2 * graph.m + 2)]
  linkCells(cells, packArcs(graph, cells), first)
  return { first, cells }
}

/** Writes the head and the tail of each arc that is present, and returns where they end. */
function packArcs({ n, m, tail, head }: LiveGraph, cells: Int32Array): number {
  let end = 0
  for (let arc = 0; arc < m; arc++) {
    const from = tail[arc]
    const to = head[arc]
    cells[end] = to
    cells[end + 1] = from
    // The cell is kept only if both ends are in range. A branch here would be unpredictable.
    end += 2 & ~((from | to | (n - 1 - from) | (n - 1 - to)) >> 31)
  }
  return end
}

function linkCells(cells: Int32Array, end: number, first: Int32Array): void {
  for (let cell = 0; cell < end; cell += 2) {
    const from = cells[cell + 1]
    cells[cell + 1] = first[from]
    first[from] = cell
  }
}

export function notPlanar(graph: LiveGraph): string | undefined {
  const tail = graph.tail.map((from, arc) => (isPresent(graph, arc) ? from : -1))
  return edgesArePlanar(graph.n, tail, graph.head) ? undefined : 'the graph is not planar'
}
