// From an oracle's graph to the machine's input tape. This runs outside the machine, and is not metered.
import { embed } from '../../src/graph/planarity/embed.ts'
import { CheckFailure, InputError } from '../../src/support/index.ts'
import { circulation } from './circulation.ts'
import type { Problem, WeightedArc } from './machine.ts'

export interface Arc {
  readonly tail: number
  readonly head: number
  /** What the arc adds to the distance that is asked for. It may be 0. */
  readonly cost: number
}

/** Loops and repeated arcs are allowed. */
export interface Graph {
  readonly n: number
  readonly arcs: readonly Arc[]
  /** The embedding to use, if it matters which. */
  readonly rotation?: readonly (readonly number[])[]
}

/** A graph whose arcs also have a positive `tiebreak`, which tells apart paths of equal cost. */
export interface Weighted {
  readonly n: number
  readonly arcs: readonly (Arc & { readonly tiebreak: number })[]
}

/**
 * Gives each arc its circulation plus the number of faces, and keeps only the cheapest of repeated arcs.
 *
 * Two lightest paths would part and meet again around a simple cycle. Their weights there differ by a multiple of
 * `faces`, plus the cycle's circulation, which is not 0 and is smaller than `faces`. So they cannot be equal.
 */
export function isolate({ n, arcs, rotation }: Graph): Weighted {
  const cheapestFirst = arcs.toSorted((a, b) => a.cost - b.cost)
  const plane = embed({
    names: Array.from({ length: n }, () => ''),
    tails: Int32Array.from(cheapestFirst, ({ tail }) => tail),
    heads: Int32Array.from(cheapestFirst, ({ head }) => head),
    rotation,
  })
  if (!plane) throw new CheckFailure('the unambiguous solver was promised a planar graph, but this one is not planar')
  const { weight, faces } = circulation(plane)
  const kept = [...plane.firstArc].flatMap((arc, dart) =>
    arc < 0 ? [] : [{ ...cheapestFirst[arc], tiebreak: faces + weight[dart] }],
  )
  return { n, arcs: kept }
}

/** Every arc alike. That is enough when paths are unique already. */
export function unweighted({ n, arcs }: Graph): Weighted {
  return { n, arcs: arcs.map((arc) => ({ ...arc, tiebreak: 1 })) }
}

/** Lightest paths are reversed with their arcs, so they stay unique. */
export function reversed({ n, arcs }: Weighted): Weighted {
  return { n, arcs: arcs.map((arc) => ({ ...arc, tail: arc.head, head: arc.tail })) }
}

export interface Posed {
  readonly problem: Problem
  /** Reads a distance from the output tape: the least cost, and the first of the sources that attain it. */
  read(distance: number): { cost: number; source: number }
}

/**
 * Adds a vertex n with an arc to each source. A path's weight is then a numeral of three digits: its cost, the place of
 * its source in `sources`, and its tiebreaks. The new vertex may spoil planarity, but it needs no place in the
 * embedding: paths from different sources differ in the middle digit. And an arc of cost 0 still has positive weight.
 */
export function pose({ n, arcs }: Weighted, sources: readonly number[]): Posed {
  const perSource = 1 + n * arcs.reduce((most, { tiebreak }) => Math.max(most, tiebreak), 1)
  const perCost = perSource * Math.max(1, sources.length)
  const out = Array.from({ length: n }, (): WeightedArc[] => [])
  for (const { tail, head, cost, tiebreak } of arcs) out[tail].push({ head, weight: cost * perCost + tiebreak })
  out.push(sources.map((head, place) => ({ head, weight: place * perSource + 1 })))
  requireExact(out)
  return {
    problem: { arcs: out, source: n },
    read: (distance) => ({
      cost: Math.floor(distance / perCost),
      source: sources[Math.floor((distance % perCost) / perSource)],
    }),
  }
}

/** A register holds at most one path's weight for each vertex, and one more. Past 2^53 it would be rounded. */
function requireExact(out: Problem['arcs']): void {
  const heaviestPath = out.reduce((sum, arcs) => sum + Math.max(0, ...arcs.map(({ weight }) => weight)), 0)
  if ((out.length + 1) * heaviestPath > Number.MAX_SAFE_INTEGER) {
    throw new InputError('the unambiguous solver: the weights of this query could overflow its 53-bit registers')
  }
}
