/** No vertex, edge or dart. */
export const NONE = -1

// A vertex's record holds its preorder number, the record's end, and then a pair (neighbour's record, dart) for each
// edge. With all of these side by side, a step of the search costs one cache miss where it would cost three.
const PREORDER = 0
const END = 1
const HEADER = 2

/**
 * A depth-first orientation of a multigraph: the first phase of the left-right planarity test. Vertices are renumbered
 * in preorder and edges in the order in which they are met. That keeps the later phases in cache, and lets a vertex's
 * number stand for its height: edge e is a tree edge exactly if `target[e] > source[e]`.
 */
export class PalmTree {
  vertices = 0
  edges = 0
  /** The edge that enters a vertex, or `NONE` at a root. */
  readonly parentEdge: Int32Array
  /** With `nextOut`, lists the edges out of a vertex from the least deeply nested on. */
  readonly firstOut: Int32Array
  readonly nextOut: Int32Array
  readonly source: Int32Array
  readonly target: Int32Array
  /** The lowest vertex that an edge or the subtree above it returns to, or else its source. */
  readonly low: Int32Array
  /** 2i if the edge is entry i of the input, and 2i + 1 if it is that entry reversed. */
  readonly dart: Int32Array

  /** Where each vertex's record starts in `records`. */
  private readonly start: Int32Array
  private readonly records: Int32Array
  /** Where each vertex on the search path resumes, and its two lowpoints so far. */
  private readonly frames: Int32Array
  /** The first edge of each nesting depth. Until they are sorted, `nextOut` links the rest. */
  private readonly buckets: Int32Array

  constructor(maxVertices: number, maxEdges: number) {
    this.parentEdge = new Int32Array(maxVertices)
    this.firstOut = new Int32Array(maxVertices)
    this.nextOut = new Int32Array(maxEdges)
    this.source = new Int32Array(maxEdges)
    this.target = new Int32Array(maxEdges)
    this.low = new Int32Array(maxEdges)
    this.dart = new Int32Array(maxEdges)
    this.start = new Int32Array(maxVertices)
    this.records = new Int32Array(HEADER * maxVertices + 4 * maxEdges)
    this.frames = new Int32Array(4 * maxVertices)
    this.buckets = new Int32Array(2 * maxVertices)
  }

  /** Orients a graph. Loops, entries with a negative end and isolated vertices are left out. */
  build(n: number, tails: ArrayLike<number>, heads: ArrayLike<number>): void {
    const { start, records, firstOut, buckets } = this
    for (let v = 0; v < n; v++) {
      firstOut[v] = buckets[2 * v] = buckets[2 * v + 1] = NONE
      start[v] = HEADER
    }
    this.vertices = this.edges = 0
    this.listNeighbours(n, tails, heads)
    for (let v = 0; v < n; v++) {
      if (records[start[v] + PREORDER] === NONE && records[start[v] + END] > start[v] + HEADER) this.search(start[v])
    }
    this.sortByNesting()
  }

  private listNeighbours(n: number, tails: ArrayLike<number>, heads: ArrayLike<number>): void {
    const { start, records } = this
    for (let i = 0; i < tails.length; i++) {
      const u = tails[i]
      const v = heads[i]
      if (u === v || (u | v) < 0) continue
      start[u] += 2
      start[v] += 2
    }
    for (let v = 0, at = 0; v < n; v++) {
      const size = start[v]
      start[v] = at
      records[at + PREORDER] = NONE
      records[at + END] = at + HEADER
      at += size
    }
    for (let i = 0; i < tails.length; i++) {
      const u = tails[i]
      const v = heads[i]
      if (u === v || (u | v) < 0) continue
      const atTail = (records[start[u] + END] += 2) - 2
      const atHead = (records[start[v] + END] += 2) - 2
      records[atTail] = start[v]
      records[atTail + 1] = 2 * i
      records[atHead] = start[u]
      records[atHead + 1] = 2 * i + 1
    }
  }

  private search(root: number): void {
    const { records, frames, parentEdge, source, target, dart } = this
    let { vertices, edges } = this
    let v = (records[root + PREORDER] = vertices++)
    let at = root + HEADER
    let end = records[root + END]
    let lowest = v
    let second = v
    let toParent = NONE
    let top = 0
    parentEdge[v] = NONE
    for (;;) {
      // The two lowpoints of the edge that this step finishes.
      let edgeLowest: number
      let edgeSecond: number
      let e: number
      if (at < end) {
        const neighbour = records[at]
        const d = records[at + 1]
        const w = records[neighbour + PREORDER]
        at += 2
        if (w > v || d === toParent) continue
        e = edges++
        source[e] = v
        dart[e] = d
        if (w === NONE) {
          frames[top++] = at
          frames[top++] = end
          frames[top++] = lowest
          frames[top++] = second
          lowest = second = v
          v = target[e] = records[neighbour + PREORDER] = vertices++
          parentEdge[v] = e
          toParent = d ^ 1
          at = neighbour + HEADER
          end = records[neighbour + END]
          continue
        }
        edgeLowest = target[e] = w
        edgeSecond = v
      } else {
        if (top === 0) break
        e = parentEdge[v]
        edgeLowest = lowest
        edgeSecond = second
        second = frames[--top]
        lowest = frames[--top]
        end = frames[--top]
        at = frames[--top]
        v = source[e]
        toParent = top === 0 ? NONE : dart[parentEdge[v]] ^ 1
      }
      this.file(e, edgeLowest, edgeSecond < v)
      if (edgeLowest < lowest) {
        second = Math.min(lowest, edgeSecond)
        lowest = edgeLowest
      } else second = Math.min(second, edgeLowest > lowest ? edgeLowest : edgeSecond)
    }
    this.vertices = vertices
    this.edges = edges
  }

  /** Of two edges with one lowpoint, a chordal one (which also returns higher up) must nest inside the other. */
  private file(e: number, lowpoint: number, chordal: boolean): void {
    const depth = 2 * lowpoint + (chordal ? 1 : 0)
    this.low[e] = lowpoint
    this.nextOut[e] = this.buckets[depth]
    this.buckets[depth] = e
  }

  private sortByNesting(): void {
    const { buckets, firstOut, nextOut, source } = this
    for (let depth = 2 * this.vertices - 1; depth >= 0; depth--) {
      for (let e = buckets[depth]; e !== NONE;) {
        const following = nextOut[e]
        nextOut[e] = firstOut[source[e]]
        firstOut[source[e]] = e
        e = following
      }
    }
  }
}
