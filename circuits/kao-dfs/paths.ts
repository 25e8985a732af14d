// A path or a cycle is a vector of positions, by vertex, and none off it. Each set of vertices with one label has its own.
import { check, indices, module, scatterMax, scatterMin, swapPairs } from '../../author.ts'
import type { Bits, Darts, Words } from '../../author.ts'
import { climb, onWalks } from '../../oracles/routines/index.ts'
import { isInner } from '../shared/darts.ts'
import { sumByLabel } from '../shared/sizes.ts'

/** Tells each vertex the greatest word in its set. */
export function greatestIn(label: Words, value: Words): Words {
  return scatterMax(label.length, label, value).at(label)
}

/** Tells each vertex the size of its set. */
export function sizeOf(label: Words): Words {
  return sumByLabel(label.length, label).at(label).fit(label.length)
}

/** Whether there is a size, and it is over two thirds of the whole (section 4.1). */
export function isHeavy(size: Words, whole: Words): Bits {
  return size.isSome().and(size.mul(3).gt(whole.mul(2)))
}

/** Tells each vertex how many vertices its set's path has. */
export function lengthOf(label: Words, path: Words): Words {
  return greatestIn(label, path).add(1).orElse(0).fit(label.length)
}

export function reversed(label: Words, path: Words): Words {
  return greatestIn(label, path).sub(path)
}

/** One path and then another, which starts where the first ends unless one of them is empty. */
export function joined(label: Words, first: Words, second: Words): Words {
  return first.orElse(second.add(greatestIn(label, first).orElse(0))).fit(label.length - 1n)
}

/** The path from the root of each tree to its target. */
export function treePath(parent: Words, target: Bits, depth = climb(indices(parent.length), parent).depth): Words {
  return depth.when(onWalks(parent, target))
}

/** The vertex before each on its path, if an arc joins them. */
export function predecessors(darts: Darts, label: Words, path: Words): Words {
  const { tail, arc } = darts
  const position = path.at(tail)
  const advances = arc.and(isInner(darts, label), position.isSome(), position.add(1).eq(swapPairs(position)))
  return scatterMin(label.length, swapPairs(tail).when(advances), tail)
}

/** Asserts that no position is taken twice, and that arcs join consecutive ones. */
export const checkPath = module('check-path', (lemma: string, darts: Darts, label: Words, path: Words): void => {
  const followsArc = path.eq(0).or(predecessors(darts, label, path).isSome())
  const isSimple = sizeOf(label.when(path.isSome())).eq(lengthOf(label, path))
  check(lemma, path.isSome().implies(followsArc.and(isSimple)))
})
