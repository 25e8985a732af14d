// How many vertices each strong component of a bubble graph reaches (section 5.4), in O(1) oracle calls.
//
// With its components contracted a bubble graph is a planar st-graph, whose source and sink are both the hub. So the
// arcs out of a component form one block of its rotation, and its descendants are what lies on or between two paths:
// the one that always takes the first arc of a block, and the one that always takes the last.
import { check, filled, indices, interleave, module, rank, scatterMin, swapPairs, type Words } from '../../author.ts'
import { nextOnRim } from '../../oracles/routines/index.ts'
import { isInner, type NumberedDarts } from '../shared/darts.ts'
import { orderChildren } from '../shared/euler-tour.ts'
import { sumByLabel } from '../shared/sizes.ts'

/** `component` labels the vertices other than hubs. `size` and the result are by label. */
export const descendantCounts = module('descendant-counts', (bubble: NumberedDarts, component: Words, size: Words) => {
  const { dart, tail, arc } = bubble
  const n = component.length
  const own = component.at(tail)
  const inner = isInner(bubble, component)
  const rim = own.isSome().and(inner.not())
  const following = nextOnRim(bubble, inner, rim)

  // If the dangling edge runs both ways, it counts only as the way in.
  const out = rim.and(arc, swapPairs(arc).not())
  const outFollows = out.at(following)
  // The arcs that flank a block, held by its first arc and by its last.
  const leftIn = scatterMin(dart.length, following.when(outFollows.and(out.not())), swapPairs(dart))
  const rightIn = following.bitXor(1).when(out.and(outFollows.not()))
  const [isFirst, isLast] = [leftIn.isSome(), rightIn.isSome()]
  const [first, last] = [isFirst, isLast].map((ends) => scatterMin(n, own.when(ends), dart))
  check('Theorem 5.2: the arcs out of a component form one block', isFirst.implies(first.at(own).eq(dart)))

  // Any other arc of a block names the face just before it. Walking down a side of a face finds that arc, unless the
  // face is the external one and the walk runs into the dangling arc.
  const descend = (flank: Words): Words => rank({ next: flank.orElse(dart.when(out)) }).leader
  const face = dart.when(out.and(isFirst.not()))
  const faceToTheRight = following.at(descend(rightIn)).when(face.isSome())

  // Each component puts its size on the face to its left. From there it flows right, and never crosses a first arc.
  const load = sumByLabel(dart.length, descend(leftIn).at(first).when(size.isSome()), size).fit(n)
  const flow = subtreeSums(face, faceToTheRight, load).fit(n)

  const target = swapPairs(own)
  const onFirstPath = pathSums(target.at(first), size)
  return onFirstPath.add(pathSums(target.at(last), flow.at(last).orElse(0))).fit(n)
})

/** The total weight on the walk from each lane, both ends included. */
function pathSums(next: Words, weight: Words): Words {
  const { leader, steps } = rank({ next: next.orElse(indices(next.length)), weight })
  return steps.add(weight.at(leader))
}

/** The total weight of each subtree: what an Euler tour collects between entering it, at lane 2v, and leaving it. */
const subtreeSums = module('subtree-sums', (node: Words, parent: Words, weight: Words): Words => {
  const { firstChild, nextSibling } = orderChildren(node, parent, node)
  const exit = node.mul(2).add(1)
  const tour = interleave(firstChild.mul(2).orElse(exit), nextSibling.mul(2).orElse(exit.at(parent.orElse(node))))
  const { steps } = rank({ next: tour, weight: interleave(weight.orElse(0), filled(node.length, 0)) })
  return steps.slice(0, node.length, 2).sub(steps.slice(1, node.length, 2))
})
