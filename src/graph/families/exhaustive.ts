// Every small planar graph, for exhaustive runs.
import { InputError } from '../../support/index.ts'
import { DisjointSets, dartTails, fromEnds, numerals, type EdgeList } from '../edges.ts'
import { edgesArePlanar } from '../planarity/planarity.ts'
import { satisfiesEuler, successors } from '../planarity/rotation.ts'
import type { Digraph } from '../types.ts'
import { graphCode, mapCode, type Rotation } from './isomorphism.ts'
import { BOTH, FORWARD, arcsOf, bothWays } from './orient.ts'

const MAX_GRAPH = 8
const MAX_EMBEDDED = 7
const MAX_TRIANGULATION = 12
/** Up to this size, `planeDigraphs` includes the disconnected graphs by default. */
const MAX_DISCONNECTED = 4

export interface PlaneDigraphOptions {
  /** Gives every embedding, as `rotation`, up to isomorphism of the oriented sphere: mirror images count as two. */
  readonly embeddings?: boolean
  /** Includes the disconnected graphs. By default, they are included up to four vertices. */
  readonly disconnected?: boolean
}

/** Each planar graph on n vertices, with its edges running forward, backward or both ways in every combination. */
export function* planeDigraphs(n: number, options: PlaneDigraphOptions = {}): Generator<Digraph> {
  const { embeddings = false, disconnected = n <= MAX_DISCONNECTED } = options
  if (embeddings) requireRange('embedded graphs', n, 1, MAX_EMBEDDED)
  const graphs = planarGraphs(n).filter((graph) => disconnected || isConnected(graph))
  const names = numerals(n)
  for (const graph of graphs) {
    for (const rotation of embeddings ? planeRotations(graph) : [undefined]) {
      const ways = new Uint8Array(graph.tails.length).fill(FORWARD)
      do {
        const { tails, heads } = arcsOf(graph, ways)
        yield rotation ? { names, tails, heads, rotation } : { names, tails, heads }
      } while (advance(ways))
    }
  }
}

/** The triangulations of the sphere on n vertices up to isomorphism and reflection, each with its `rotation`. */
export function triangulations(n: number): Digraph[] {
  requireRange('triangulations', n, 3, MAX_TRIANGULATION)
  const code = (rotation: Rotation): string => [mapCode(rotation), mapCode(mirror(rotation))].sort()[0]
  // By Wagner's theorem, flips lead from any one triangulation to all the others. The map grows as it is read.
  const first = someTriangulation(n)
  const found = new Map([[code(first), first]])
  for (const rotation of found.values()) {
    for (const flipped of flips(rotation)) {
      const key = code(flipped)
      if (!found.has(key)) found.set(key, flipped)
    }
  }
  return Array.from(found.values(), (rotation) => ({ ...undirected(edgesOf(rotation)), rotation }))
}

function requireRange(what: string, n: number, least: number, most: number): void {
  if (Number.isInteger(n) && n >= least && n <= most) return
  throw new InputError(`all ${what} can be listed for ${least} to ${most} vertices, not for ${n}`)
}

/** Planarity is hereditary, so each graph is a smaller one with a vertex added. */
export function planarGraphs(n: number): EdgeList[] {
  requireRange('planar graphs', n, 1, MAX_GRAPH)
  if (n === 1) return [fromEnds(1, [])]
  const found = new Map<number, EdgeList>()
  for (const smaller of planarGraphs(n - 1)) {
    for (let neighbours = 0; neighbours < 1 << (n - 1); neighbours++) {
      const ends = [...dartTails(smaller)]
      for (let v = 0; v < n - 1; v++) if ((neighbours >> v) & 1) ends.push(v, n - 1)
      const graph = fromEnds(n, ends)
      if (edgesArePlanar(n, graph.tails, graph.heads)) found.set(graphCode(graph), graph)
    }
  }
  return [...found.values()].sort((a, b) => a.tails.length - b.tails.length)
}

export function isConnected({ n, tails, heads }: EdgeList): boolean {
  const sets = new DisjointSets(n)
  return tails.filter((u, e) => sets.join(u, heads[e])).length === n - 1
}

export function undirected(graph: EdgeList): Digraph {
  const { tails, heads } = arcsOf(graph, bothWays(graph))
  return { names: numerals(graph.n), tails, heads }
}

function edgesOf(rotation: Rotation): EdgeList {
  const ends = rotation.flatMap((around, u) => around.flatMap((v) => (u < v ? [u, v] : [])))
  return fromEnds(rotation.length, ends)
}

/** Counts in base 3, and says whether there was a next combination. */
function advance(ways: Uint8Array): boolean {
  const e = ways.findIndex((way) => way !== BOTH)
  if (e < 0) return false
  ways.fill(FORWARD, 0, e)[e]++
  return true
}

/** Inserts the edges one by one, in all the corners that leave the graph plane. */
function planeRotations({ n, tails, heads }: EdgeList): Rotation[] {
  const inserted = (around: readonly number[], w: number): number[][] =>
    around.length === 0 ? [[w]] : around.map((_, i) => around.toSpliced(i + 1, 0, w))
  let rotations: Rotation[] = [Array.from({ length: n }, () => [])]
  tails.forEach((u, e) => {
    const v = heads[e]
    const extended = (rotation: Rotation): Rotation[] =>
      inserted(rotation[u], v).flatMap((atU) =>
        inserted(rotation[v], u).map((atV) => rotation.with(u, atU).with(v, atV)),
      )
    rotations = rotations.flatMap(extended).filter(isPlane)
  })
  return [...new Map(rotations.map((rotation) => [mapCode(rotation), rotation])).values()]
}

function isPlane(rotation: Rotation): boolean {
  const tail = dartTails(edgesOf(rotation))
  const next = successors(rotation.length, tail, rotation)
  return next !== undefined && satisfiesEuler({ n: rotation.length, tail, next })
}

function mirror(rotation: Rotation): Rotation {
  return rotation.map((around) => around.toReversed())
}

/** The edge 0–1, with both its ends joined to all of the path 2 … n − 1. */
function someTriangulation(n: number): Rotation {
  const path = Array.from({ length: n - 2 }, (_, i) => i + 2)
  const around = (v: number): number[] => [0, v - 1, 1, v + 1].filter((w, i) => i % 2 === 0 || path.includes(w))
  return [[1, ...path], [0, ...path.toReversed()], ...path.map(around)]
}

/** Each way to replace an edge by the other diagonal of its two triangles. */
function* flips(rotation: Rotation): Generator<Rotation> {
  for (const [u, around] of rotation.entries()) {
    for (const [i, v] of around.entries()) {
      const before = around[(i + around.length - 1) % around.length]
      const after = around[(i + 1) % around.length]
      if (u > v || before === after || rotation[before].includes(after)) continue
      const without = (at: number, w: number): number[] => rotation[at].filter((other) => other !== w)
      const adding = (at: number, w: number, following: number): number[] =>
        rotation[at].toSpliced(rotation[at].indexOf(following) + 1, 0, w)
      yield rotation
        .with(u, without(u, v))
        .with(v, without(v, u))
        .with(before, adding(before, after, v))
        .with(after, adding(after, before, u))
    }
  }
}
