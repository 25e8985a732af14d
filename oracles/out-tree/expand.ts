// A spanning out-tree of a strong plane digraph in O(log² n) steps on O(n) lanes, if a sort takes O(log n).
//
// One sweep of rounds contracts a strong map to nothing. A blob is a component of the arcs contracted so far. It is
// spanned from one centre both outwards and inwards, and with both trees either can be rooted anywhere else.
import { check, indices, interleave, mark, module, nothing, repeat } from '../../src/language/index.ts'
import { scatterMax, scatterMin, select, swapPairs } from '../../src/language/index.ts'
import type { Shrinking, Words } from '../../src/language/index.ts'
import { contract, findClusters, findGoodWalks, mapOf } from '../compact-scc/round.ts'
import type { Clusters, GoodWalks, PlaneMap } from '../compact-scc/round.ts'
import { components } from '../components/index.ts'
import { reroot } from '../routines/trees.ts'
import { scanSum } from '../scan/index.ts'
import { sort } from '../sort/index.ts'
import type { OutTreeAnswer, OutTreeQuery } from './contract.ts'
import { merge, type Families } from './merge.ts'

export function growBlobs(query: OutTreeQuery): OutTreeAnswer {
  const { root, tail, arc } = query
  const n = root.length
  // A node lies in the lane of one of its arc's two darts.
  const head = swapPairs(tail)
  const arcs = { from: select(arc, tail, head), to: select(arc, head, tail) }
  const single = nothing(n, n - 1n)
  const start = { map: mapOf(query), blobs: { parent: single, successor: single } }

  const clustersHalve: Shrinking<{ map: PlaneMap }> = {
    lemma: 'outTree: the clusters of a piece halve',
    measure: ({ map }) => clustersInPiece(map, findClusters(map)).fit(n),
    shrinks: [1, 2],
  }
  const done = repeat('sweep', clustersHalve, start, ({ map, blobs }) => {
    const clusters = findClusters(map)
    const walks = findGoodWalks(clusters)
    const contracted = contract(map, clusters, walks)
    const byCluster = merge(blobs, directedFaces(map, clusters), arcs)
    return { map: contracted, blobs: merge(byCluster, walkFamilies(map, clusters, walks), arcs) }
  })
  check('outTree: one sweep empties a strong map', done.map.dart.isNone())
  return { parent: reroot(indices(n), done.blobs.parent, done.blobs.successor, root) }
}

/** In a strong map the cycles of the two chains are the same: the directed faces of one sense. Each is a family. */
function directedFaces({ dart }: PlaneMap, { forward, backward, forwardEnd, core }: Clusters): Families {
  const linked = core.and(dart.ne(forwardEnd))
  return {
    node: dart.when(core),
    family: forwardEnd.when(core),
    parent: backward.when(linked),
    successor: forward.when(linked),
  }
}

/**
 * The good walks of a cluster, once it is one blob, are a family with the cluster at its centre. An arc off the core
 * has an outbound node in its own lane, and a homebound node in its twin's. Without the centre the family is acyclic,
 * so any one link into each node, and any one out of it, give its two trees.
 */
const walkFamilies = module('walk-families', ({ dart }: PlaneMap, clusters: Clusters, walks: GoodWalks): Families => {
  const { forward, backward, core, cluster } = clusters
  const lanes = dart.length
  const offCore = core.not()
  const [good, outbound, homebound] = [walks.good, walks.outbound, walks.homebound].map((arcs) => arcs.and(offCore))
  const behind = cluster.at(backward).orElse(backward).when(outbound)
  const onward = cluster.at(forward).orElse(forward.bitXor(1))
  const ahead = onward.when(good).orElse(swapPairs(onward.when(homebound)))
  const family = cluster
    .at(clusters.backwardEnd.when(outbound))
    .orElse(swapPairs(cluster.at(clusters.forwardEnd.when(homebound))))
  const linked = family.isSome()
  const isCentre = mark(lanes, cluster)
  return {
    node: dart.when(linked.or(isCentre)),
    family: select(isCentre, dart, family),
    parent: behind.orElse(scatterMin(lanes, ahead, dart)).when(linked),
    successor: ahead.orElse(scatterMin(lanes, behind, dart)).when(linked),
  }
})

/** By dart: how many clusters its connected piece of the map has. */
function clustersInPiece({ dart, next }: PlaneMap, { cluster }: Clusters): Words {
  const piece = components({ label: dart, tail: interleave(dart, dart), head: interleave(next, swapPairs(dart)) }).least
  const segment = piece.at(sort({ key: piece.when(cluster.eq(dart)) }).order)
  return scatterMax(dart.length, segment, scanSum({ value: segment.isSome().toWords(), segment }).prefix).at(piece)
}
