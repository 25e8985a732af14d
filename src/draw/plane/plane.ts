// A plane graph, drawn with straight edges that do not cross, and with marks on some vertices and darts.
import type { PlaneGraph } from '../../graph/types.ts'
import { COLOURS, inkOn } from '../kit/colours.ts'
import { SWATCH, onSheet, type Caption, type Key } from '../kit/sheet.ts'
import { arrowhead, coordinates, distance, element, label, tooltip, towards } from '../kit/svg.ts'
import type { Drawing, Point } from '../kit/svg.ts'
import type { TextWidth } from '../kit/text.ts'
import { FULL_RADIUS, nameSize, shortName, type Placement } from './placement.ts'

export interface VertexMark {
  readonly fill?: string
  readonly stroke?: string
  /** A second circle, as for the root. */
  readonly ring?: boolean
}

export interface DartMark {
  readonly colour: string
  /** 2 by default. A plain edge has 1. */
  readonly width?: number
  readonly dashed?: boolean
  readonly arrow?: boolean
  readonly opacity?: number
}

export type LegendEntry = { readonly text: string } & ({ readonly dot: VertexMark } | { readonly line: DartMark })

export class Marks {
  readonly legend: LegendEntry[] = []
  readonly vertices = new Map<number, VertexMark>()
  /** Drawn in place of the plain edge. An edge that runs neither way is drawn only if it is marked. */
  readonly darts = new Map<number, DartMark>()
  /** Broad, pale strokes under some edges and vertices, so that each can bear two marks at once. */
  readonly washes: { colour: string; darts: readonly number[]; vertices: readonly number[] }[] = []

  markVertices(chosen: readonly number[], dot: VertexMark, text?: string): void {
    for (const v of chosen) this.vertices.set(v, { ...this.vertices.get(v), ...dot })
    if (text && chosen.length > 0) this.legend.push({ text, dot })
  }

  markDarts(chosen: readonly number[], line: DartMark, text?: string): void {
    for (const d of chosen) this.darts.set(d, line)
    if (text && chosen.length > 0) this.legend.push({ text, line })
  }

  wash(darts: readonly number[], vertices: readonly number[], colour: string, text?: string): void {
    if (darts.length + vertices.length === 0) return
    this.washes.push({ colour, darts, vertices })
    if (text) this.legend.push({ text, line: { colour, width: 9, opacity: WASH.opacity } })
  }
}

export const WASH = { opacity: 0.33, width: 13 }

/** Drawing has no need of the rotation. */
export type Edges = Pick<PlaneGraph, 'tail' | 'arc'>

export interface MarkedGraph {
  readonly plane: Edges
  readonly marks: Marks
  readonly placement: Placement
  readonly caption: Caption
}

export function drawPlane({ plane, marks, placement, caption }: MarkedGraph, textWidth: TextWidth): Drawing {
  const { points, names, pen, width, height } = placement
  const ends = (d: number): [Point, Point] => [points[plane.tail[d]], points[plane.tail[d ^ 1]]]
  // One path for each, so that it is even where its strokes overlap.
  const washes = marks.washes.map(({ colour, darts, vertices }) => {
    const strokes = [
      ...darts.map((d) => coordinates(ends(d))),
      ...vertices.map((v) => `${coordinates([points[v]])}h0.1`),
    ]
    const broad = { stroke: colour, 'stroke-width': WASH.width * pen, 'stroke-linecap': 'round' }
    return element('path', { d: `M${strokes.join('M')}`, ...broad, 'stroke-opacity': WASH.opacity })
  })
  const edges = edgesOf(plane, marks).map(([d, mark]) => {
    // Two marked darts of one edge are drawn side by side, each on its own left.
    const [from, to] = marks.darts.get(d) && marks.darts.get(d ^ 1) ? shiftedLeft(...ends(d), 2.2 * pen) : ends(d)
    const ringed = marks.vertices.get(plane.tail[d ^ 1])?.ring
    return drawDart(from, to, mark, { pen, radius: placement.radius + (ringed ? 3.5 : 0) })
  })
  const vertices = points.map((point, v) =>
    element('g', {}, tooltip(names[v]) + drawVertex(point, marks.vertices.get(v) ?? {}, placement)),
  )
  const labels = placement.namePoints.map((point, v) =>
    drawName(names[v], point, marks.vertices.get(v) ?? {}, placement),
  )
  const svg = [...washes, ...edges, ...vertices, ...labels].filter(Boolean).join('\n')
  return onSheet({ svg, width, height }, caption, keysOf(marks), textWidth)
}

/** The darts that are drawn: a plain one for each unmarked edge, and then the marked ones. */
export function edgesOf({ arc }: Edges, marks: Marks): [number, DartMark][] {
  const [plain, marked]: [number, DartMark][][] = [[], []]
  arc.forEach((runs, d) => {
    const mark = marks.darts.get(d)
    if (mark) marked.push([d, mark])
    else if (runs && !marks.darts.get(d ^ 1) && !(arc[d ^ 1] && d % 2)) {
      plain.push([d, { colour: COLOURS.faint, width: 1, arrow: !arc[d ^ 1] }])
    }
  })
  return [...plain, ...marked]
}

function shiftedLeft(from: Point, to: Point, by: number): Point[] {
  const along = towards(from, to, by)
  return [from, to].map(({ x, y }) => ({ x: x + along.y - from.y, y: y - along.x + from.x }))
}

function drawName(name: string, point: Point, { fill }: VertexMark, { naming, radius }: Placement): string {
  if (naming === 'none') return ''
  const [size, colour] = naming === 'inside' ? [nameSize(radius), inkOn(fill)] : [nameSize(FULL_RADIUS), COLOURS.ink]
  return label(shortName(name), point, { size, colour, anchor: 'middle' })
}

type Scale = Pick<Placement, 'radius' | 'pen'>

function drawVertex({ x: cx, y: cy }: Point, mark: VertexMark, { radius: r, pen }: Scale): string {
  const { fill = COLOURS.paper, stroke = COLOURS.muted, ring } = mark
  const outer = element('circle', { cx, cy, r: Math.max(6, r + 3), fill: 'none', stroke, 'stroke-width': 1.5 })
  return (ring ? outer : '') + element('circle', { cx, cy, r, fill, stroke, 'stroke-width': pen })
}

function drawDart(
  from: Point,
  to: Point,
  { colour, width = 2, dashed, arrow, opacity }: DartMark,
  { radius, pen }: Scale,
): string {
  const head = Math.min((4.5 + 1.8 * width) * pen, 0.6 * (distance(from, to) - 2 * radius))
  const tip = towards(to, from, radius)
  const end = arrow && head > 1.5 ? towards(tip, from, head) : undefined
  const stroke = {
    stroke: colour,
    'stroke-width': width * pen,
    'stroke-opacity': opacity,
    'stroke-dasharray': dashed ? `${5 * pen} ${3 * pen}` : undefined,
  }
  return (
    element('path', { d: `M${coordinates([from, end ?? to])}`, ...stroke }) + (end ? arrowhead(end, tip, colour) : '')
  )
}

export function keysOf({ legend }: Marks): Key[] {
  const y = SWATCH.height / 2
  return legend.map(({ text, ...sample }) => {
    if ('dot' in sample) {
      const { ring, fill, stroke } = sample.dot
      const swatch = drawVertex({ x: SWATCH.width / 2, y }, sample.dot, { radius: ring ? 4.5 : 6, pen: 1 })
      return { text, swatch, symbol: ring ? '◎' : fill ? '●' : '○', colour: fill ?? stroke ?? COLOURS.muted }
    }
    const { colour, dashed, arrow } = sample.line
    const swatch = drawDart({ x: 0, y }, { x: SWATCH.width, y }, sample.line, { radius: 0, pen: 1 })
    return { text, swatch, symbol: dashed ? '╍╍' : arrow ? '→' : '━━', colour }
  })
}
