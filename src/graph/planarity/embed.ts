import { InputError, quoted } from '../../support/index.ts'
import { firstParallel, fromEnds } from '../edges.ts'
import type { Digraph, PlaneGraph } from '../types.ts'
import { findKuratowski, type Subdivision } from './kuratowski.ts'
import { planarRotation } from './planarity.ts'
import { satisfiesEuler, successors } from './rotation.ts'

/** A plane graph that remembers the order of the file's arcs. */
export interface EmbeddedGraph extends PlaneGraph {
  /** The number of the first arc that runs the way of dart d, or −1 if none does. */
  readonly firstArc: Int32Array
}

/**
 * Embeds a graph in the plane, if it is planar. Loops and repeats are dropped, and opposite arcs share an edge, whose
 * even dart runs the way of its first arc. The graph's own rotation is kept if it satisfies Euler's formula.
 */
export function embed(graph: Digraph): EmbeddedGraph | undefined {
  const n = graph.names.length
  const { tail, arc, firstArc } = simpleDarts(graph)
  if (n >= 3 && tail.length / 2 > 3 * n - 6) return undefined
  const own = graph.rotation && successors(n, tail, graph.rotation)
  if (own && satisfiesEuler({ n, tail, next: own })) return { n, tail, next: own, arc, firstArc }
  const { tails, heads } = fromEnds(n, tail)
  const next = planarRotation(n, tails, heads)
  return next && { n, tail, next, arc, firstArc }
}

/** As `embed`, but refuses a graph that is not planar, with a proof. `source` names the graph in the message. */
export function requirePlane(graph: Digraph, source: string): EmbeddedGraph {
  const plane = embed(graph)
  if (plane) return plane
  const witness = findKuratowski({ n: graph.names.length, tails: graph.tails, heads: graph.heads })
  const subject = graph.genus ? `the mesh has genus ${graph.genus}, so its graph` : 'the graph'
  const proof = witness
    ? `it contains ${describe(witness, graph.names)}`
    : 'no subdivision of K5 or K3,3 was found within the limit on work, though there is one'
  throw new InputError(`${source}: ${subject} is not planar: ${proof}`)
}

export function simpleDarts({ names, tails, heads }: Digraph): Pick<EmbeddedGraph, 'tail' | 'arc' | 'firstArc'> {
  const first = firstParallel({ n: names.length, tails, heads })
  let darts = 0
  for (let a = 0; a < first.length; a++) if (first[a] === a && tails[a] !== heads[a]) darts += 2
  const tail = new Int32Array(darts)
  const arc = new Uint8Array(darts)
  const firstArc = new Int32Array(darts).fill(-1)
  const dartOf = new Int32Array(first.length)
  for (let a = 0, fresh = 0; a < first.length; a++) {
    if (tails[a] === heads[a]) continue
    if (first[a] === a) {
      dartOf[a] = fresh
      tail[fresh++] = tails[a]
      tail[fresh++] = heads[a]
    }
    const even = dartOf[first[a]]
    const d = tail[even] === tails[a] ? even : even + 1
    if (!arc[d]) firstArc[d] = a
    arc[d] = 1
  }
  return { tail, arc, firstArc }
}

const MAX_PATH_SHOWN = 6

function describe({ sides, paths }: Subdivision, names: readonly string[]): string {
  // Quotes are for a name that could be mistaken for punctuation.
  const name = (v: number): string => (/^[\p{L}\p{N}_.]{1,40}$/u.test(names[v]) ? names[v] : quoted(names[v]))
  const route = (path: readonly number[]): string => {
    if (path.length <= MAX_PATH_SHOWN) return path.map(name).join('–')
    return [...path.slice(0, 2).map(name), `(${path.length - 4} more)`, ...path.slice(-2).map(name)].join('–')
  }
  const branches = sides.map((side) => `{${side.map(name).join(', ')}}`).join(' and ')
  const graph = `${sides.length === 1 ? 'K5' : 'K3,3'} on ${branches}`
  const long = paths.filter((path) => path.length > 2)
  if (long.length === 0) return graph
  const rest = long.length < paths.length ? ', and otherwise by edges' : ''
  return `a subdivision of ${graph}, joined by ${long.map(route).join(', ')}${rest}`
}
