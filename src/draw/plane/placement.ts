// Where a plane graph's vertices lie on the page, how large they are, and where their names go.
import type { Layout } from '../../graph/layout/layout.ts'
import type { PlaneGraph } from '../../graph/types.ts'
import { clip } from '../../support/index.ts'
import type { Extent, Point } from '../kit/svg.ts'
import type { TextWidth } from '../kit/text.ts'

export interface Placement extends Extent {
  readonly points: readonly Point[]
  readonly names: readonly string[]
  readonly radius: number
  /** The width of a plain edge. */
  readonly pen: number
  /** The middle of each vertex's name. */
  readonly namePoints: readonly Point[]
  /** Whether names fit inside the vertices, beside them, or not at all. */
  readonly naming: 'inside' | 'beside' | 'none'
}

export const FULL_RADIUS = 13
const ROOMY_EDGE = 46
const MAX_SIDE = 2000
const MAX_NAME_LENGTH = 20
const MAX_NAMED_BESIDE = 80

export function place(plane: PlaneGraph, names: readonly string[], at: Layout, textWidth: TextWidth): Placement {
  const nameWidth = (name: string, radius: number): number => textWidth(shortName(name), { size: nameSize(radius) })
  const { n, tail } = plane
  const spread = (values: Float64Array): number => Math.max(...values) - Math.min(...values)
  const whole = Math.max(spread(at.x), spread(at.y)) || 1
  const lengths = Float64Array.from(tail, (v, d) =>
    Math.hypot(at.x[v] - at.x[tail[d ^ 1]], at.y[v] - at.y[tail[d ^ 1]]),
  ).sort()
  const shortShare = (lengths[Math.floor(lengths.length / 20)] ?? whole / Math.sqrt(n)) / whole
  // A crowded drawing gets up to twice the usual room.
  const usual = 200 + 58 * Math.sqrt(n)
  const side = Math.min(MAX_SIDE, 2 * usual, Math.max(usual, ROOMY_EDGE / shortShare))
  const bare = Array.from(at.x, (x, v) => ({ x: (side * x) / whole, y: (-side * at.y[v]) / whole }))

  const radius = Math.max(0.8, Math.min(FULL_RADIUS, 0.28 * side * shortShare))
  const inside = radius >= 6.5 && names.every((name) => nameWidth(name, radius) <= 1.95 * radius)
  const naming = inside ? 'inside' : n <= MAX_NAMED_BESIDE ? 'beside' : 'none'
  const drawn = inside ? radius : Math.min(radius, 6)
  const halfWidth = (v: number): number => (naming === 'beside' ? nameWidth(names[v], FULL_RADIUS) / 2 : 0)
  const spots = bare.map((point, v) => {
    if (naming !== 'beside') return point
    const angle = freestAngle(
      point,
      [...tail.keys()].flatMap((d) => (tail[d] === v ? bare[tail[d ^ 1]] : [])),
    )
    const [across, down] = [Math.cos(angle), Math.sin(angle)]
    const sideways = Math.max(-1, Math.min(1, 1.6 * across)) * halfWidth(v)
    return { x: point.x + (drawn + 5) * across + sideways, y: point.y + (drawn + 10) * down }
  })

  const margin = drawn + 6
  const xs = bare.flatMap(({ x }, v) => [x, spots[v].x - halfWidth(v), spots[v].x + halfWidth(v)])
  const ys = [...bare, ...spots].map(({ y }) => y)
  const [x0, y0] = [Math.min(...xs) - margin, Math.min(...ys) - margin]
  const onPage = ({ x, y }: Point): Point => ({ x: x - x0, y: y - y0 })
  return {
    points: bare.map(onPage),
    namePoints: spots.map(onPage),
    width: Math.max(...xs) + margin - x0,
    height: Math.max(...ys) + margin - y0,
    radius: drawn,
    pen: Math.max(0.45, Math.min(1.1, radius / 5)),
    names,
    naming,
  }
}

/** The middle of the widest gap between a vertex's edges. */
function freestAngle(from: Point, neighbours: readonly Point[]): number {
  const angles = neighbours.map(({ x, y }) => Math.atan2(y - from.y, x - from.x)).sort((a, b) => a - b)
  const gaps = angles.map((angle, k) => (angles[k + 1] ?? angles[0] + 2 * Math.PI) - angle)
  const widest = gaps.indexOf(Math.max(...gaps))
  return widest < 0 ? -Math.PI / 2 : angles[widest] + gaps[widest] / 2
}

export function nameSize(radius: number): number {
  return Math.min(10, 0.95 * radius)
}

export function shortName(name: string): string {
  return clip(name, MAX_NAME_LENGTH)
}
