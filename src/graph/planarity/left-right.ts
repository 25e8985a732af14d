import { NONE, type PalmTree } from './palm-tree.ts'

// A conflict pair is two intervals of back edges that must lie on opposite sides: four entries on the stack.
// An interval runs along `ref` from its highest edge to its lowest, and is empty when its highest is NONE.
const LEFT_LOW = 0
const LEFT_HIGH = 1
const RIGHT_LOW = 2
const RIGHT_HIGH = 3
const PAIR = 4

/** The second phase of the left-right test: puts each back edge to the left or right of the tree, if that can be. */
export class Partition {
  private readonly tree: PalmTree
  /** An edge lies on the side of its `ref`, or on the right if it has none; on the other side if it is `flipped`. */
  private readonly ref: Int32Array
  private readonly flipped: Uint8Array
  private readonly stack: Int32Array
  private top = 0
  /** For each vertex, the stack's height when it was entered, and the lowest back edge from its subtree. */
  private readonly bottom: Int32Array
  private readonly lowestEdge: Int32Array

  constructor(tree: PalmTree) {
    const [maxVertices, maxEdges] = [tree.parentEdge.length, tree.source.length]
    this.tree = tree
    this.ref = new Int32Array(maxEdges)
    this.flipped = new Uint8Array(maxEdges)
    this.stack = new Int32Array(PAIR * maxEdges)
    this.bottom = new Int32Array(maxVertices)
    this.lowestEdge = new Int32Array(maxVertices)
  }

  /** Whether the graph that the tree now holds is planar. */
  solve(): boolean {
    const { vertices, edges, parentEdge } = this.tree
    for (let e = 0; e < edges; e++) {
      this.ref[e] = NONE
      this.flipped[e] = 0
    }
    for (let v = 0; v < vertices; v++) if (parentEdge[v] === NONE && !this.solveComponent(v)) return false
    return true
  }

  /** After a successful `solve`: 1 for each edge on the left. */
  leftEdges(): Uint8Array {
    const { ref, flipped, stack } = this
    for (let first = 0; first < this.tree.edges; first++) {
      let top = 0
      for (let e = first; ref[e] !== NONE; e = ref[e]) stack[top++] = e
      while (top > 0) {
        const e = stack[--top]
        flipped[e] ^= flipped[ref[e]]
        ref[e] = NONE
      }
    }
    return flipped
  }

  private solveComponent(root: number): boolean {
    const { parentEdge, firstOut, nextOut, source, target, low } = this.tree
    const { stack, bottom, lowestEdge } = this
    this.top = 0
    for (let v = root, e = firstOut[root]; ;) {
      let base = this.top
      let lowest = e
      if (e === NONE) {
        if (v === root) return true
        base = bottom[v]
        lowest = lowestEdge[v]
        e = parentEdge[v]
        v = source[e]
        this.retreat(e, v)
      } else if (target[e] > v) {
        v = target[e]
        bottom[v] = base
        e = firstOut[v]
        continue
      } else {
        stack[base + LEFT_LOW] = stack[base + LEFT_HIGH] = NONE
        stack[base + RIGHT_LOW] = stack[base + RIGHT_HIGH] = e
        this.top += PAIR
      }
      if (e === firstOut[v]) lowestEdge[v] = lowest
      else if (low[e] < v && !this.constrain(e, base, lowestEdge[v])) return false
      e = nextOut[e]
    }
  }

  /** Merges the returns of e, which lie above `base` on the stack, with those of its elder siblings. */
  private constrain(e: number, base: number, lowestEdge: number): boolean {
    const { stack, ref } = this
    const { low } = this.tree
    let { top } = this
    let leftLow = NONE
    let leftHigh = NONE
    let rightLow = NONE
    let rightHigh = NONE
    // All of e's own returns go on one side.
    while (top > base) {
      top -= PAIR
      const hasLeft = stack[top + LEFT_HIGH] !== NONE
      if (hasLeft && stack[top + RIGHT_HIGH] !== NONE) return false
      const own = hasLeft ? top + LEFT_LOW : top + RIGHT_LOW
      if (low[stack[own]] > low[lowestEdge]) {
        if (rightHigh === NONE) rightHigh = stack[own + 1]
        else ref[rightLow] = stack[own + 1]
        rightLow = stack[own]
      } else ref[stack[own]] = lowestEdge
    }
    // The siblings' returns that end above e's lowpoint go on the other.
    while (top > 0) {
      const pair = top - PAIR
      const leftConflicts = this.endsAbove(stack[pair + LEFT_HIGH], low[e])
      const rightConflicts = this.endsAbove(stack[pair + RIGHT_HIGH], low[e])
      if (leftConflicts && rightConflicts) return false
      if (!leftConflicts && !rightConflicts) break
      top = pair
      const opposed = leftConflicts ? pair + LEFT_LOW : pair + RIGHT_LOW
      const beside = leftConflicts ? pair + RIGHT_LOW : pair + LEFT_LOW
      if (stack[beside + 1] !== NONE) {
        if (rightHigh === NONE) rightHigh = stack[beside + 1]
        else ref[rightLow] = stack[beside + 1]
        rightLow = stack[beside]
      }
      if (leftHigh === NONE) leftHigh = stack[opposed + 1]
      else ref[leftLow] = stack[opposed + 1]
      leftLow = stack[opposed]
    }
    if (leftHigh !== NONE || rightHigh !== NONE) {
      stack[top + LEFT_LOW] = leftLow
      stack[top + LEFT_HIGH] = leftHigh
      stack[top + RIGHT_LOW] = rightLow
      stack[top + RIGHT_HIGH] = rightHigh
      top += PAIR
    }
    this.top = top
    return true
  }

  private endsAbove(backEdge: number, vertex: number): boolean {
    return backEdge !== NONE && this.tree.low[backEdge] > vertex
  }

  /** Backs down tree edge e to its source v: drops the returns to v, and gives e the side of its highest return. */
  private retreat(e: number, v: number): void {
    const { stack } = this
    const { low } = this.tree
    let pair = this.top - PAIR
    for (; pair >= 0 && this.lowestReturn(pair) === v; pair -= PAIR) {
      if (stack[pair + LEFT_LOW] !== NONE) this.flipped[stack[pair + LEFT_LOW]] = 1
    }
    this.top = pair + PAIR
    if (pair < 0) return
    this.trim(pair + LEFT_LOW, pair + RIGHT_LOW, v)
    this.trim(pair + RIGHT_LOW, pair + LEFT_LOW, v)
    if (low[e] >= v) return
    const left = stack[pair + LEFT_HIGH]
    const right = stack[pair + RIGHT_HIGH]
    this.ref[e] = right === NONE || this.endsAbove(left, low[right]) ? left : right
  }

  private lowestReturn(pair: number): number {
    const { low } = this.tree
    const left = this.stack[pair + LEFT_LOW]
    const right = this.stack[pair + RIGHT_LOW]
    if (left === NONE) return low[right]
    return right === NONE ? low[left] : Math.min(low[left], low[right])
  }

  /** Removes the returns to v from an interval. If none is left, they are tied to the far side of the opposite one. */
  private trim(interval: number, opposite: number, v: number): void {
    const { stack, ref } = this
    let high = stack[interval + 1]
    while (high !== NONE && this.tree.low[high] === v) high = ref[high]
    stack[interval + 1] = high
    const lowest = stack[interval]
    if (high !== NONE || lowest === NONE) return
    ref[lowest] = stack[opposite]
    this.flipped[lowest] = 1
    stack[interval] = NONE
  }
}
