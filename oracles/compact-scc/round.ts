// One round of contraction, in O(log n) steps. Both of Kao's cited subroutines are expanded into such rounds.
//
// Every arc that a round marks lies on a directed cycle. In a strong piece the dual is acyclic, and both chains of an
// arc climb only to its ancestors there. So a face that one cluster feeds vanishes, a face that becomes directed was
// fed by two, and the clusters of a piece halve.
import type { Darts } from '../../src/definition/graph-types.ts'
import { mark, module, range, scatterMin, swapPairs, type Bits, type Words } from '../../src/language/index.ts'
import { components } from '../components/index.ts'
import { rank } from '../rank/index.ts'
import { firstStop, nextOnRim, onWalks } from '../routines/pointers.ts'

/** A plane digraph whose vertices are the cycles of `next`. A dart that is gone has no number and no successor. */
export interface PlaneMap {
  readonly dart: Words
  readonly next: Words
  readonly arc: Bits
}

/** The map of a query's arcs. */
export function mapOf({ next, arc }: Darts): PlaneMap {
  const dart = range(next.length, next.greatest().add(1).orElse(0))
  const kept = arc.or(swapPairs(arc)).and(next.isSome())
  return { dart: dart.when(kept), next: firstStop(dart, next, kept).at(next.when(kept)), arc: arc.and(kept) }
}

export function mirror(map: PlaneMap): PlaneMap {
  return { ...map, next: scatterMin(map.next.length, map.next, map.dart) }
}

/** By arc. A two-way edge behaves as a digon, and so is a cycle of both chains. */
export interface Clusters {
  /** The first arc to leave its head after it, and the last to enter its tail before it. */
  readonly forward: Words
  readonly backward: Words
  /** The least arc of the cycle in which each of those two chains ends; none if it ends at a sink or a source. */
  readonly forwardEnd: Words
  readonly backwardEnd: Words
  /** Whether it lies on such a cycle. */
  readonly core: Bits
  /** For a core arc, the least arc of its cluster: a connected component of the core. */
  readonly cluster: Words
}

export const findClusters = module('clusters', (map: PlaneMap): Clusters => {
  const { dart, next, arc } = map
  const lanes = dart.length
  const forward = swapPairs(firstStop(dart, next, arc)).when(arc)
  const backward = firstStop(dart, mirror(map).next, swapPairs(arc)).bitXor(1).when(arc)
  const [forwardEnd, backwardEnd] = [forward, backward].map((chain) => rank({ next: chain }).leader)
  const core = onWalks(forward, mark(lanes, forwardEnd)).or(onWalks(backward, mark(lanes, backwardEnd)))
  const vertex = rank({ next }).leader
  const tail = vertex.when(core)
  const cluster = components({ label: scatterMin(lanes, tail, dart), tail, head: swapPairs(vertex) }).least.at(tail)
  return { forward, backward, forwardEnd, backwardEnd, core, cluster }
})

/** An arc is good if both its chains end in one cluster. With them it forms a walk from the cluster and back. */
export interface GoodWalks {
  readonly good: Bits
  /** The arcs of those walks up to and including the good arc, and the arcs after it. */
  readonly outbound: Bits
  readonly homebound: Bits
}

export const findGoodWalks = module('good-walks', (clusters: Clusters): GoodWalks => {
  const { forward, backward, core, cluster } = clusters
  const home = cluster.at(clusters.forwardEnd)
  const good = home.isSome().and(home.eq(cluster.at(clusters.backwardEnd)))
  return {
    good,
    outbound: onWalks(backward, good),
    homebound: onWalks(forward, mark(core.length, forward.when(good))),
  }
})

/** Contracts the core and the good walks. What has several holes becomes a vertex in each, as the halving needs. */
export const contract = module('contract', (map: PlaneMap, { core }: Clusters, walks: GoodWalks): PlaneMap => {
  const marked = core.or(walks.outbound, walks.homebound)
  const inner = marked.or(swapPairs(marked))
  const kept = map.dart.isSome().and(inner.not())
  return { dart: map.dart.when(kept), next: nextOnRim(map, inner, kept), arc: map.arc.and(kept) }
})
