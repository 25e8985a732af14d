// Finds a subdivision of K5 or K3,3 with the planarity test as its only guide. Whole regions are deleted or contracted
// for as long as the graph stays non-planar; the small minor that is left is lifted back, and thinned edge by edge.
import { DEFAULT_SEED, seededRandom, type Random } from '../../support/index.ts'
import { dartTails, groupBy, type EdgeList } from '../edges.ts'
import { CONTRACT, DELETE, KEEP, applyFates, edgesOutwards, prune, simplify, type Minor } from './minor.ts'
import { edgesArePlanar, planarRotation } from './planarity.ts'

export interface Subdivision {
  /** The branch vertices: one set of five for K5, or two sets of three for K3,3. */
  readonly sides: readonly (readonly number[])[]
  /** The ten or nine paths between them, as lists of vertices. */
  readonly paths: readonly (readonly number[])[]
}

/** A minor with this many edges is small enough to spend a test on each. */
const FEW_EDGES = 100
const HUB_DEGREE = 16

/** How many edges the search may pass to the planarity test in all, for a graph with m edges. */
const workLimit = (m: number): number => 20 * m + 10_000_000

/** A Kuratowski subdivision in a graph that is not planar, unless the limit on work is reached first. */
export function findKuratowski(graph: EdgeList, limit = workLimit(graph.tails.length)): Subdivision | undefined {
  const whole = asMinor(graph)
  const small = shrink(simplify(whole), limit)
  if (!small) return undefined
  const minimal = thin(simplify(applyFates(whole, lift(graph, small))))
  return trace(graph, lift(graph, minimal))
}

function shrink(start: Minor, limit: number): Minor | undefined {
  const random = seededRandom(DEFAULT_SEED)
  let minor = start
  let share = 1 / 2
  let work = 0
  while (minor.tails.length > FEW_EDGES) {
    const m = minor.tails.length
    let smaller: Minor | undefined
    for (const fates of attempts(minor, Math.ceil(share * m), random)) {
      const candidate = applyFates(minor, fates)
      if ((work += m) > limit) return undefined
      if (candidate.tails.length === m || edgesArePlanar(candidate.n, candidate.tails, candidate.heads)) continue
      smaller = candidate
      break
    }
    share = smaller ? Math.min(1 / 2, 2 * share) : Math.max(1 / m, share * 0.7)
    if (smaller) minor = simplify(smaller)
  }
  return minor
}

/** Ways to be rid of `count` edges. Deletions come first, since they leave a witness with shorter paths. */
function* attempts(minor: Minor, count: number, random: Random): Generator<Uint8Array> {
  const order = edgesOutwards(minor, random.below(minor.n))
  const mark = (edges: Int32Array, fate: number): Uint8Array => {
    const fates = new Uint8Array(order.length)
    for (let i = 0; i < edges.length; i++) fates[edges[i]] = fate
    return fates
  }
  const [near, far] = [order.subarray(0, count), order.subarray(-count)]
  yield mark(far, DELETE)
  yield mark(near, DELETE)
  const pinched = mark(near, CONTRACT)
  yield pinched
  const isInner = innerEdges(minor, pinched)
  yield mark(
    far.filter((e) => isInner[e]),
    DELETE,
  )
  // Any edge can be picked here, so the search is never stuck for good.
  const scattered = near.map(() => random.below(order.length))
  yield mark(scattered, DELETE)
  yield mark(scattered, CONTRACT)
  yield mark(spokesAmong(minor, scattered), DELETE)
}

/** The edges that end at a hub. Balls are of no use there, since a hub puts everything near everything else. */
function spokesAmong(minor: Minor, edges: Int32Array): Int32Array {
  const degree = new Int32Array(minor.n)
  for (const v of dartTails(minor)) degree[v]++
  return edges.filter((e) => Math.max(degree[minor.tails[e]], degree[minor.heads[e]]) >= HUB_DEGREE)
}

/**
 * Marks the edges that lie on no long face, once the given fates have made the graph planar. In a twisted band only
 * these can go: to cut or pinch the band anywhere would let it untwist.
 */
function innerEdges(minor: Minor, fates: Uint8Array): Uint8Array {
  const { n, tails, heads, origin } = applyFates(asMinor(minor), fates)
  const next = planarRotation(n, tails, heads) ?? new Int32Array()
  const faceLength = new Int32Array(next.length)
  let longest = 0
  for (let first = 0; first < next.length; first++) {
    if (faceLength[first] > 0) continue
    let length = 1
    for (let d = next[first ^ 1]; d !== first; d = next[d ^ 1]) length++
    for (let d = first; faceLength[d] === 0; d = next[d ^ 1]) faceLength[d] = length
    longest = Math.max(longest, length)
  }
  const isInner = new Uint8Array(fates.length)
  origin.forEach((e, i) => (isInner[e] = Number(Math.max(faceLength[2 * i], faceLength[2 * i + 1]) < longest / 4)))
  return isInner
}

function asMinor({ n, tails, heads }: EdgeList): Minor {
  return { n, tails, heads, origin: tails.map((_, e) => e), contracted: [] }
}

/** Deletes every edge that non-planarity can do without. By Kuratowski's theorem a subdivision remains. */
function thin(minor: Minor): Minor {
  const tails = minor.tails.slice()
  const fates = new Uint8Array(tails.length)
  for (let e = tails.length - 1; e >= 0; e--) {
    tails[e] = -1
    if (edgesArePlanar(minor.n, tails, minor.heads)) tails[e] = minor.tails[e]
    else fates[e] = DELETE
  }
  return applyFates(minor, fates)
}

/** Keeps just the edges of the graph that make up the minor. */
function lift(graph: EdgeList, minor: Minor): Uint8Array {
  const fates = new Uint8Array(graph.tails.length).fill(DELETE)
  for (const edges of [minor.origin, ...minor.contracted]) for (const e of edges) fates[e] = KEEP
  return fates
}

function trace(graph: EdgeList, fates: Uint8Array): Subdivision {
  const degree = prune(graph, fates)
  const tail = dartTails(graph).filter((_, d) => fates[d >> 1] === KEEP)
  const { start, items } = groupBy(tail, graph.n)
  const follow = (first: number): number[] => {
    const path = [tail[first]]
    for (let d = first; ;) {
      const v = tail[d ^ 1]
      path.push(v)
      if (degree[v] > 2) return path
      d = items[start[v]] === (d ^ 1) ? items[start[v] + 1] : items[start[v]]
    }
  }
  const branches = [...degree.keys()].filter((v) => degree[v] > 2)
  const pathsFrom = (v: number): number[][] => Array.from(items.subarray(start[v], start[v + 1]), follow)
  const last = (path: number[]): number => path[path.length - 1]
  if (branches.length === 5) {
    return { sides: [branches], paths: branches.flatMap(pathsFrom).filter((path) => path[0] < last(path)) }
  }
  const across = new Set(pathsFrom(branches[0]).map(last))
  const sides = [branches.filter((v) => !across.has(v)), branches.filter((v) => across.has(v))]
  return { sides, paths: sides[0].flatMap(pathsFrom) }
}
