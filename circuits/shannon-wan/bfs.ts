// Breadth-first levels of the skeleton's regions, from each instance's root: the costly step of Miller's algorithm.
import { distance, last, lg, mark, module, range, repeat, scanMax, scatterMin, swapPairs } from '../../author.ts'
import type { Words } from '../../author.ts'
import { sideBySide } from '../shared/darts.ts'
import type { Room } from './parameters.ts'
import type { Skeleton } from './skeleton.ts'

/** Gives each region's level. */
export type Bfs = (skeleton: Skeleton) => Words

export const bfsByOracle: Bfs = module('bfs-by-oracle', ({ tail, root }: Skeleton): Words => {
  return distance({ source: mark(root.length, root), tail, head: swapPairs(tail) }).distance
})

/** Squares an F × F matrix of distances over (min, +) for each instance, in F³ lanes. Division keeps ΣF³ linear. */
export function bfsByMatrixProducts(room: Room): Bfs {
  return module('bfs-by-matrix-products', ({ tail, region, instance, root, regions }: Skeleton): Words => {
    const [rootOf, width] = [root.at(instance), regions.at(instance)]
    const column = region.sub(rootOf)

    // A region i has a row of cells (i, j), and a cell has a triple (i, j, k) for each region k on the way.
    const cells = blocksOf(region, width, room.cells)
    const triples = blocksOf(cells.lane, width.at(cells.owner), room.triples)
    const cellAt = (row: Words, j: Words): Words => cells.start.at(row).add(j)
    const i = cells.owner.at(triples.owner)
    const firstLeg = cellAt(i, triples.offset)
    const secondLeg = cellAt(rootOf.at(i).add(triples.offset), cells.offset.at(triples.owner))

    const diagonal = scatterMin(room.cells, cellAt(region, column), 0)
    const adjacent = scatterMin(room.cells, cellAt(tail, column.at(swapPairs(tail))), 1)
    const distances = repeat('squaring', lg(room.regions), diagonal.min(adjacent).fit(room.regions - 1n), (known) =>
      scatterMin(room.cells, triples.owner, known.at(firstLeg).add(known.at(secondLeg))),
    )
    return distances.at(cellAt(rootOf, column))
  })
}

/** Gives each `old` lane a block of `size` new lanes. `start` is by old lane, and the rest by new lane. */
const blocksOf = module('blocks', (old: Words, size: Words, capacity: bigint) => {
  const { start, end } = sideBySide(size, capacity)
  const lane = range(capacity, last(end))
  const owner = scanMax({ value: scatterMin(capacity, start, old) }).prefix.when(lane.isSome())
  return { start, lane, owner, offset: lane.sub(start.at(owner)).fit(size.bound) }
})
