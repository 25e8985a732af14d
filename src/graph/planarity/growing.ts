import { DisjointSets } from '../edges.ts'
import { NONE } from './palm-tree.ts'
import type { Embedding } from './rotation.ts'

/** A copy of a plane graph on n ≥ 3 vertices, with room for all the edges that it can take. */
export class GrowingGraph implements Embedding {
  readonly n: number
  readonly tail: Int32Array
  readonly next: Int32Array
  /** How many darts there are so far. */
  darts: number

  /** Vertices from `plane.n` up to n start out isolated. */
  constructor(plane: Embedding, n = plane.n) {
    this.n = n
    this.tail = new Int32Array(6 * n - 12)
    this.next = new Int32Array(6 * n - 12)
    this.tail.set(plane.tail)
    this.next.set(plane.next)
    this.darts = plane.tail.length
  }

  /** The graph as it now stands. */
  view(): Embedding {
    return { n: this.n, tail: this.tail.subarray(0, this.darts), next: this.next.subarray(0, this.darts) }
  }

  /** Adds an edge after a dart of u and after a dart of v (`NONE` at an isolated vertex). Returns its dart from u. */
  addEdge(u: number, afterU: number, v: number, afterV: number): number {
    this.addDart(u, afterU)
    this.addDart(v, afterV)
    return this.darts - 2
  }

  private addDart(v: number, after: number): void {
    const d = this.darts++
    this.tail[d] = v
    this.next[d] = after === NONE ? d : this.next[after]
    if (after !== NONE) this.next[after] = d
  }
}

/** Makes a graph connected, by joining its components through their longest faces. */
export function connect(plane: Embedding): GrowingGraph {
  const graph = new GrowingGraph(plane)
  const corners = longestFaces(plane)
  for (let i = 1; i < corners.length; i++) {
    // Joined as a binary tree, so that no vertex gains more than three edges.
    const [parent, child] = [corners[(i - 1) >> 1], corners[i]]
    parent.after = graph.addEdge(parent.vertex, parent.after, child.vertex, child.after)
    child.after = parent.after ^ 1
  }
  return graph
}

/** The place at a vertex between the dart `after` and its successor. */
interface Corner {
  vertex: number
  after: number
}

/** A corner of a longest face in each component. Ties go to the face with most edges at it, which draws best outermost. */
export function longestFaces({ n, tail, next }: Embedding): Corner[] {
  const components = new DisjointSets(n)
  for (let d = 0; d < tail.length; d += 2) components.join(tail[d], tail[d + 1])
  const degree = new Int32Array(n)
  for (const v of tail) degree[v]++
  const longest = new Float64Array(n)
  const after = new Int32Array(n).fill(NONE)
  const seen = new Uint8Array(tail.length)
  for (let first = 0; first < tail.length; first++) {
    let length = 0
    for (let d = first; !seen[d]; d = next[d ^ 1]) {
      seen[d] = 1
      length += 1 + degree[tail[d]] / tail.length ** 2
    }
    const component = components.find(tail[first])
    if (length <= longest[component]) continue
    longest[component] = length
    after[component] = first ^ 1
  }
  const corners: Corner[] = []
  for (let v = 0; v < n; v++) {
    if (components.find(v) === v) corners.push({ vertex: after[v] === NONE ? v : tail[after[v]], after: after[v] })
  }
  return corners
}
