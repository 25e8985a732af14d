// Section 7, steps 1 to 3: separate, and search each strong component that is left from every one of its vertices.
// Where a component is entered depends on the finished trees of others, so every entry is prepared for.
import { module, probe, type Words } from '../../author.ts'
import { isInner } from '../shared/darts.ts'
import { copyGroups, groupBy, laneIn, type Copies } from './copies.ts'
import { componentsOffPath, nextKept, planeParts, type PlaneParts } from './parts.ts'
import type { Rules } from './rules.ts'
import { pathSeparator } from './separator.ts'
import { sew, type Level, type Trees } from './sew.ts'

/** A simple plane digraph on s vertices has fewer than 6s arcs, each with two darts. */
const DARTS_PER_VERTEX = 12n

/** A DFS tree of each part. The levels unroll, since each has more lanes than the last and is needed on the way up. */
export function searchParts(parts: PlaneParts, rules: Rules): Trees {
  const { level, below } = descend(parts, rules)
  return sew(level, below && { copies: below.copies, trees: searchParts(below.parts, rules) })
}

/** The parts of the next level. Vertex e owns the copy of its component in which it is the root. */
interface Below {
  readonly parts: PlaneParts
  readonly copies: Copies
}

const descend = module('down', (parts: PlaneParts, rules: Rules): { level: Level; below?: Below } => {
  probe('parts', parts.vertices.size.isSome())
  const { position } = pathSeparator(parts, rules)
  const component = componentsOffPath(parts, position, parts.arc)
  const most = (parts.most * 11n) / 12n
  return { level: { parts, position, component }, below: most < 2n ? undefined : fromEveryRoot(parts, component, most) }
})

/** A part for each vertex of each component of two or more. This is the step that multiplies the lanes. */
const fromEveryRoot = module('from-every-root', (parts: PlaneParts, component: Words, most: bigint): Below => {
  const { vertex, tail, arc } = parts
  const capacity = vertex.length * most
  const members = groupBy(vertex.length, component)
  const wanted = component.when(members.size.at(component).gt(1))
  const copies = copyGroups(members, vertex, wanted, capacity)

  // Groups keep their order, so the two darts of an arc stay side by side.
  const inner = isInner(parts, component)
  const innerDarts = groupBy(vertex.length, component.at(tail).when(inner))
  const copied = copyGroups(innerDarts, vertex, wanted, capacity * DARTS_PER_VERTEX)
  const darts = {
    dart: copied.lane,
    tail: laneIn(copies, copied.owner, tail.at(copied.original)),
    next: laneIn(copied, copied.owner, nextKept(parts, inner).at(copied.original)),
    arc: arc.at(copied.original),
  }
  return { copies, parts: planeParts(copies.lane, laneIn(copies, vertex, vertex).at(copies.owner), darts, most) }
})
