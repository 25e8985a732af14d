// Ways to direct the edges of a connected graph.
import type { Random } from '../../support/index.ts'
import { dartTails, fromEnds, groupBy, type EdgeList } from '../edges.ts'
import { NONE, PalmTree } from '../planarity/palm-tree.ts'

/** The ways that an edge can run: from its tail to its head, back, or both. */
export const FORWARD = 1
const BACKWARD = 2
export const BOTH = FORWARD | BACKWARD

/** The arcs of a graph whose edge e runs `ways[e]`, in the order of the edges. */
export function arcsOf({ n, tails, heads }: EdgeList, ways: Uint8Array): EdgeList {
  const ends = new Int32Array(4 * ways.length)
  let count = 0
  for (let e = 0; e < ways.length; e++) {
    if (ways[e] & FORWARD) {
      ends[count++] = tails[e]
      ends[count++] = heads[e]
    }
    if (ways[e] & BACKWARD) {
      ends[count++] = heads[e]
      ends[count++] = tails[e]
    }
  }
  return fromEnds(n, ends.subarray(0, count))
}

export function bothWays({ tails }: EdgeList): Uint8Array {
  return new Uint8Array(tails.length).fill(BOTH)
}

/** Each edge runs forward, backward or both ways with equal chances, except that it always runs out of vertex 0. */
export function randomWays({ tails, heads }: EdgeList, random: Random): Uint8Array {
  const ways = new Uint8Array(tails.length)
  for (let e = 0; e < ways.length; e++) {
    ways[e] = (1 + random.below(3)) | (tails[e] === 0 ? FORWARD : 0) | (heads[e] === 0 ? BACKWARD : 0)
  }
  return ways
}

/** Edges run from earlier to later in an order that grows from vertex 0, by a random neighbour at a time. */
export function acyclicWays(graph: EdgeList, random: Random): Uint8Array {
  const tail = dartTails(graph)
  const { start, items } = groupBy(tail, graph.n)
  const ways = new Uint8Array(graph.tails.length)
  const met = new Uint8Array(graph.n)
  const frontier = [0]
  while (frontier.length > 0) {
    const at = random.below(frontier.length)
    const v = frontier[at]
    frontier[at] = frontier[frontier.length - 1]
    frontier.pop()
    for (let i = start[v]; i < start[v + 1]; i++) {
      const d = items[i]
      if (ways[d >> 1]) continue
      ways[d >> 1] = wayOf(d)
      if (!met[tail[d ^ 1]]) frontier.push(tail[d ^ 1])
      met[tail[d ^ 1]] = 1
    }
  }
  return ways
}

/**
 * Robbins' orientation by a random depth-first search: tree edges run away from the root, back edges towards it, and
 * only bridges both ways. A back edge that no lowpoint rests on is not needed for that, and runs at random.
 */
export function strongWays({ n, tails, heads }: EdgeList, random: Random): Uint8Array {
  const order = random.permutation(tails.length)
  const tree = new PalmTree(n, tails.length)
  tree.build(
    n,
    order.map((e) => tails[e]),
    order.map((e) => heads[e]),
  )
  const { source, target, low, dart, firstOut } = tree
  const ways = new Uint8Array(tails.length)
  for (let e = 0; e < ways.length; e++) {
    const onward = firstOut[target[e]]
    const isBridge = target[e] > source[e] && (onward === NONE || low[onward] > source[e])
    const isFree = target[e] < source[e] && firstOut[source[e]] !== e
    ways[order[dart[e] >> 1]] = isBridge ? BOTH : wayOf(isFree ? random.below(2) : dart[e])
  }
  return ways
}

function wayOf(dart: number): number {
  return dart & 1 ? BACKWARD : FORWARD
}
