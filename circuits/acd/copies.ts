// Copies of subproblems, packed side by side. Offsets come from scans, so only the lanes in use are ever stored.
import { last, module, range, scanMax, scatterMax, scatterMin, sort, type Words } from '../../author.ts'
import { dartNumbers, sideBySide } from '../shared/darts.ts'

/** A block of lanes for each owner. */
export interface Blocks {
  /** By owner: the first lane of its block. */
  readonly start: Words
  /** By lane: its own number, its owner, and its place in the block. None past the last block. */
  readonly lane: Words
  readonly owner: Words
  readonly offset: Words
}

/** `owners` holds each owner's own number. One whose size is none gets no block. */
export const blocks = module('blocks', (owners: Words, size: Words, capacity: bigint): Blocks => {
  const { start, end } = sideBySide(size, capacity)
  const lane = range(capacity, last(end))
  const opened = scatterMin(capacity, start.when(size.gt(0)), owners)
  const owner = scanMax({ value: opened }).prefix.when(lane.isSome())
  return { start, lane, owner, offset: lane.sub(start.at(owner)) }
})

/** Lanes gathered by a label. Each group keeps its order. */
export interface Groups {
  /** The members, group by group. */
  readonly order: Words
  /** By label: where its group begins in `order`, and its size. None for an empty group. */
  readonly start: Words
  readonly size: Words
  /** By member: its place in its group. */
  readonly place: Words
}

export const groupBy = module('group-by', (labels: bigint, label: Words): Groups => {
  const { order } = sort({ key: label })
  const group = label.at(order)
  const slot = dartNumbers({ tail: order })
  const start = scatterMin(labels, group, slot)
  const place = slot.sub(start.at(group))
  return { order, start, size: scatterMax(labels, group, place).add(1), place: scatterMin(label.length, order, place) }
})

export interface Copies {
  /** By owner: the first lane of its copy. */
  readonly start: Words
  /** By member of the original: its place in every copy. */
  readonly place: Words
  /** By lane: its own number, the owner of its copy, and the member that it stands for. */
  readonly lane: Words
  readonly owner: Words
  readonly original: Words
}

/** Gives each owner a copy of the group that it wants, if any. */
export const copyGroups = module('copy', (groups: Groups, owners: Words, wanted: Words, capacity: bigint): Copies => {
  const { start, lane, owner, offset } = blocks(owners, groups.size.at(wanted), capacity)
  const original = groups.order.at(groups.start.at(wanted).at(owner).add(offset))
  return { start, place: groups.place, lane, owner, original }
})

/** The lane of `member` in the copy of `owner`. None if that owner has no copy. */
export function laneIn({ start, place, lane }: Copies, owner: Words, member: Words): Words {
  return start.at(owner).add(place.at(member)).fit(lane.bound)
}
