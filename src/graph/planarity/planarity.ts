// The left-right planarity test of de Fraysseix and Rosenstiehl: orient by depth-first search (palm-tree.ts), give
// the back edges sides (left-right.ts), and read off the rotations (here). Linear time, and no recursion.
import { Partition } from './left-right.ts'
import { NONE, PalmTree } from './palm-tree.ts'

/** Graphs up to this size share one workspace, since allocating would cost more than testing them. */
const SHARED_VERTICES = 2048
const SHARED_EDGES = 8192
let shared: Workspace | undefined

interface Workspace {
  readonly tree: PalmTree
  readonly partition: Partition
}

/** Whether the multigraph with edges `tails[i]`–`heads[i]` is planar. Entries with a negative end are skipped. */
export function edgesArePlanar(n: number, tails: ArrayLike<number>, heads: ArrayLike<number>): boolean {
  // K3,3 has nine edges and K5 has five vertices.
  if (tails.length < 9 || n < 5) return true
  const { tree, partition } = workspace(n, tails.length)
  tree.build(n, tails, heads)
  return partition.solve()
}

/**
 * Each dart's successor around its tail in a plane embedding of a loopless graph, if there is one.
 * Dart 2i leaves `tails[i]`, and dart 2i + 1 leaves `heads[i]`.
 */
export function planarRotation(n: number, tails: Int32Array, heads: Int32Array): Int32Array | undefined {
  const { tree, partition } = workspace(n, tails.length)
  tree.build(n, tails, heads)
  if (!partition.solve()) return undefined
  const isLeft = partition.leftEdges()
  sortLeftToRight(tree, isLeft)
  const successor = threadDarts(tree, isLeft)
  const { dart } = tree
  const next = new Int32Array(2 * tree.edges)
  for (let d = 0; d < next.length; d++) next[dart[d >> 1] ^ (d & 1)] = dart[successor[d] >> 1] ^ (successor[d] & 1)
  return next
}

function workspace(n: number, m: number): Workspace {
  if (n > SHARED_VERTICES || m > SHARED_EDGES) return allocate(n, m)
  return (shared ??= allocate(SHARED_VERTICES, SHARED_EDGES))
}

function allocate(n: number, m: number): Workspace {
  const tree = new PalmTree(n, m)
  return { tree, partition: new Partition(tree) }
}

/** Reorders the edges out of each vertex: the left ones from the inside out, then the right ones from the outside in. */
function sortLeftToRight({ vertices, firstOut, nextOut }: PalmTree, isLeft: Uint8Array): void {
  for (let v = 0; v < vertices; v++) {
    let last = firstOut[v]
    if (last === NONE) continue
    for (let e = nextOut[last]; e !== NONE; e = nextOut[last]) {
      if (isLeft[e]) {
        nextOut[last] = nextOut[e]
        nextOut[e] = firstOut[v]
        firstOut[v] = e
      } else last = e
    }
  }
}

/** The rotations in the tree's own numbering, where dart 2e leaves the source of e and 2e + 1 its target. */
function threadDarts(tree: PalmTree, isLeft: Uint8Array): Int32Array {
  const { vertices, edges, parentEdge, firstOut, nextOut, source, target } = tree
  // A root has no dart to a parent for its list to start from, so it borrows this one.
  const spare = 2 * edges
  const successor = new Int32Array(spare + 1)
  // Around each vertex: the last dart so far, the tree dart being explored, and the dart before that one's returns.
  const last = new Int32Array(vertices)
  const active = new Int32Array(vertices)
  const before = new Int32Array(vertices)
  const insert = (d: number, after: number): void => {
    successor[d] = successor[after]
    successor[after] = d
  }
  for (let root = 0; root < vertices; root++) {
    if (parentEdge[root] !== NONE) continue
    last[root] = successor[spare] = spare
    for (let v = root, e = firstOut[root]; e !== NONE || v !== root;) {
      if (e === NONE) {
        e = nextOut[parentEdge[v]]
        v = source[parentEdge[v]]
        continue
      }
      const w = target[e]
      const back = 2 * e + 1
      insert(2 * e, (before[v] = last[v]))
      last[v] = active[v] = 2 * e
      if (w > v) {
        last[w] = successor[back] = back
        v = w
        e = firstOut[w]
        continue
      }
      insert(back, isLeft[e] ? before[w] : active[w])
      if (!isLeft[e] && last[w] === active[w]) last[w] = back
      e = nextOut[e]
    }
    successor[last[root]] = successor[spare]
  }
  return successor
}
