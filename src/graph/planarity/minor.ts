import { DisjointSets, dartTails, firstParallel, groupBy, type EdgeList } from '../edges.ts'

/** A minor of some graph, with the record that leads back to that graph. */
export interface Minor extends EdgeList {
  /** The number of each edge in the original graph. */
  readonly origin: Int32Array
  /** The original edges that were contracted, in batches. They form a forest. */
  readonly contracted: readonly (readonly number[])[]
}

/** What is to become of an edge. */
export const KEEP = 0
export const DELETE = 1
export const CONTRACT = 2

/** Deletes and contracts edges by their fates. Loops and isolated vertices go, and the rest are renumbered. */
export function applyFates(minor: Minor, fates: Uint8Array): Minor {
  const sets = new DisjointSets(minor.n)
  const batch: number[] = []
  for (let e = 0; e < fates.length; e++) {
    if (fates[e] === CONTRACT && sets.join(minor.tails[e], minor.heads[e])) batch.push(minor.origin[e])
  }
  const [tails, heads, origin] = [0, 1, 2].map(() => new Int32Array(fates.length))
  const number = new Int32Array(minor.n).fill(-1)
  let n = 0
  let m = 0
  for (let e = 0; e < fates.length; e++) {
    if (fates[e] !== KEEP) continue
    const u = sets.find(minor.tails[e])
    const v = sets.find(minor.heads[e])
    if (u === v) continue
    if (number[u] < 0) number[u] = n++
    if (number[v] < 0) number[v] = n++
    tails[m] = number[u]
    heads[m] = number[v]
    origin[m++] = minor.origin[e]
  }
  const contracted = batch.length > 0 ? [...minor.contracted, batch] : minor.contracted
  return { n, tails: tails.subarray(0, m), heads: heads.subarray(0, m), origin: origin.subarray(0, m), contracted }
}

/** One pass of the steps that cannot change planarity: drop repeats and pendant trees, and smooth degree 2 away. */
export function simplify(minor: Minor): Minor {
  const first = firstParallel(minor)
  const fates = new Uint8Array(first.length)
  for (let e = 0; e < fates.length; e++) if (first[e] !== e || minor.tails[e] === minor.heads[e]) fates[e] = DELETE
  const degree = prune(minor, fates)
  // Each vertex of degree 2 gives up one edge. A chain's edges are joined only while one of their ends is still free.
  const chains = new DisjointSets(minor.n + 1)
  const anchor = (v: number): number => (degree[v] === 2 ? v : minor.n)
  for (let e = 0; e < fates.length; e++) {
    if (fates[e] === KEEP && chains.join(anchor(minor.tails[e]), anchor(minor.heads[e]))) fates[e] = CONTRACT
  }
  return applyFates(minor, fates)
}

/** Marks the pendant trees among the kept edges for deletion, and returns the degrees that remain. */
export function prune({ n, tails, heads }: EdgeList, fates: Uint8Array): Int32Array {
  const degree = new Int32Array(n)
  // The exclusive or of a vertex's edges, which at a leaf is its only edge.
  const incident = new Int32Array(n)
  const count = (e: number, change: number): void => {
    degree[tails[e]] += change
    degree[heads[e]] += change
    incident[tails[e]] ^= e
    incident[heads[e]] ^= e
  }
  for (let e = 0; e < fates.length; e++) if (fates[e] === KEEP) count(e, 1)
  for (let leaf = 0; leaf < n; leaf++) {
    for (let v = leaf; degree[v] === 1;) {
      const e = incident[v]
      fates[e] = DELETE
      count(e, -1)
      v ^= tails[e] ^ heads[e]
    }
  }
  return degree
}

/** The edges in the order of a breadth-first search from `root`, so that each prefix is a ball around it. */
export function edgesOutwards(graph: EdgeList, root: number): Int32Array {
  const tail = dartTails(graph)
  const { start, items } = groupBy(tail, graph.n)
  const order = new Int32Array(graph.tails.length)
  const queue = new Int32Array(graph.n)
  const position = new Int32Array(graph.n).fill(-1)
  for (let done = 0, queued = 0, listed = 0, seed = root; done < graph.n; done++) {
    if (done === queued) {
      while (position[seed] >= 0) seed = (seed + 1) % graph.n
      queue[(position[seed] = queued++)] = seed
    }
    const v = queue[done]
    for (let i = start[v]; i < start[v + 1]; i++) {
      const w = tail[items[i] ^ 1]
      if (position[w] < 0) queue[(position[w] = queued++)] = w
      if (position[w] > done) order[listed++] = items[i] >> 1
    }
  }
  return order
}
