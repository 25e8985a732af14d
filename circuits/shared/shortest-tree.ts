import { distance, module, scatterMin, swapPairs, type Bits, type Words } from '../../author.ts'

export interface ShortestTree {
  /** The distance from the nearest source. */
  readonly depth: Words
  /** The least dart that enters each vertex from one level up; none at a source. */
  readonly treeDart: Words
}

/** Shortest paths from the sources, along the darts that are `usable`. */
export const shortestTree = module(
  'shortest-tree',
  ({ dart, tail }: { dart: Words; tail: Words }, usable: Bits, source: Bits): ShortestTree => {
    const head = swapPairs(tail).when(usable)
    const depth = distance({ source, tail, head }).distance
    const level = depth.at(tail)
    const descends = level.isSome().and(level.add(1).eq(swapPairs(level)))
    return { depth, treeDart: scatterMin(source.length, head.when(descends), dart) }
  },
)
