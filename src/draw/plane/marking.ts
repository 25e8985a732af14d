// From the marks that a circuit asks for, by the names of vertices, to marks on the darts of a plane graph.
import * as v from 'valibot'
import type { GraphInstance } from '../../definition/graph-instance.ts'
import { ARC_STYLES, HUES, VERTEX_STYLES, type Mark, type Pair } from '../../definition/graph-types.ts'
import { DisjointSets } from '../../graph/edges.ts'
import { triangulate } from '../../graph/planarity/triangulate.ts'
import type { PlaneGraph } from '../../graph/types.ts'
import { NONE } from '../../language/dag.ts'
import { InputError, TEXT, WHOLE, clip, fields, listOf, quoted, unknownName } from '../../support/index.ts'
import { COLOURS, pale, washColour } from '../kit/colours.ts'
import { Marks, type Edges, type VertexMark } from './plane.ts'

const MAX_CLASSES_LISTED = 6

const VERTEX_LOOKS: Record<(typeof VERTEX_STYLES)[number], (colour: string) => VertexMark> = {
  solid: (colour) => ({ fill: colour, stroke: colour }),
  pale: (colour) => ({ fill: pale(colour, 0.27), stroke: colour }),
  outline: (colour) => ({ stroke: colour }),
  ring: (colour) => ({ fill: colour, stroke: colour, ring: true }),
}

const ARC_LOOKS = { arrow: { width: 2.4, arrow: true }, line: { width: 3 }, dashed: { width: 2.2, dashed: true } }

const [colour, label] = [v.picklist(HUES), TEXT]
const SHAPES = {
  vertices: fields({ vertices: listOf(TEXT), colour }, { label, style: v.picklist(VERTEX_STYLES) }),
  arcs: fields({ arcs: listOf(v.strictTuple([TEXT, TEXT])), colour }, { label, style: v.picklist(ARC_STYLES) }),
  classes: fields({ classes: listOf(WHOLE) }, { label, style: v.picklist(['pale', 'highlight']) }),
}
export const MARKS = listOf(
  v.lazy((mark) => SHAPES['arcs' in Object(mark) ? 'arcs' : 'classes' in Object(mark) ? 'classes' : 'vertices']),
) as v.GenericSchema<readonly Mark[]>

/** `where` says in a message whose marks they are. */
export function marksOn(plane: Edges, names: readonly string[], wanted: readonly Mark[], where: string): Marks {
  const numbers = new Map(names.map((each, vertex) => [each, vertex]))
  const vertexOf = (each: string): number => {
    if (!numbers.has(each)) throw unknownName('vertex', each, names, where)
    return numbers.get(each)!
  }
  const darts = new Map(Array.from(plane.tail, (tail, d) => [tail * names.length + plane.tail[d ^ 1], d]))
  const dartOf = ([tail, head]: Pair): number => {
    const dart = darts.get(vertexOf(tail) * names.length + vertexOf(head))
    if (dart === undefined) throw new InputError(`${where}: no edge joins ${quoted(tail)} and ${quoted(head)}`)
    return dart
  }

  const marks = new Marks()
  for (const mark of wanted) {
    if ('classes' in mark) markClasses(marks, plane, { ...mark, classes: mark.classes.slice(0, names.length) })
    else if ('vertices' in mark) {
      const look = VERTEX_LOOKS[mark.style ?? 'solid'](COLOURS[mark.colour])
      marks.markVertices(mark.vertices.map(vertexOf), look, mark.label)
    } else {
      const { arcs, style = 'arrow', label: text } = mark
      const hue = COLOURS[mark.colour]
      if (style !== 'highlight') marks.markDarts(arcs.map(dartOf), { colour: hue, ...ARC_LOOKS[style] }, text)
      else marks.wash(arcs.map(dartOf), [], hue, text)
    }
  }
  listPlainEdges(marks, plane)
  return marks
}

/** For a circuit that asks for none: its result's first list with a truth value or a number for each vertex. */
export function usualMarks(names: readonly string[], result: unknown): Mark[] {
  const isLane = (item: unknown): boolean => typeof item === 'boolean' || Number.isSafeInteger(item)
  const byVertex = (list: unknown): boolean => Array.isArray(list) && list.length === names.length && list.every(isLane)
  const found = Object.entries(result ?? {}).find(([, list]) => byVertex(list))
  if (!found) return []
  const [name, list] = [clip(found[0], 32), found[1] as (boolean | number)[]]
  if (typeof list[0] === 'number') return [{ classes: list as number[], label: `${name} =` }]
  return [{ vertices: names.filter((_, vertex) => list[vertex]), colour: 'green', style: 'pale', label: name }]
}

/**
 * The graph with the marked edges of its triangulation, each where the triangulation has it, so that none crosses another.
 * Unseen edges tie the components together, which keeps each on its own side of the cycle.
 */
export function withAdded({ plane, graph }: GraphInstance, wanted: readonly Mark[]): PlaneGraph {
  const ends = (arc: Pair): number[] => arc.map((name) => graph.names.indexOf(name))
  const edges = wanted.flatMap((mark) => ('arcs' in mark ? mark.arcs.map(ends) : []))
  const { n, tail, next, arc } = triangulate(plane)
  const chosen = new Set(edges.flatMap(([a, b]) => [a * n + b, b * n + a]))
  const seen = (d: number): boolean => d < plane.tail.length || chosen.has(tail[d] * n + tail[d ^ 1])
  const components = new DisjointSets(n)
  const firstDarts = [...tail.keys()].filter((d) => d % 2 === 0)
  for (const d of firstDarts.filter(seen)) components.join(tail[d], tail[d + 1])
  const kept = firstDarts.filter((d) => seen(d) || components.join(tail[d], tail[d + 1])).flatMap((d) => [d, d + 1])
  const numberOf = new Map(kept.map((d, k) => [d, k]))
  const nextKept = (d: number): number => {
    let after = next[d]
    while (!numberOf.has(after)) after = next[after]
    return numberOf.get(after)!
  }
  return {
    n,
    tail: Int32Array.from(kept, (d) => tail[d]),
    next: Int32Array.from(kept, nextKept),
    arc: Uint8Array.from(kept, (d) => arc[d]),
  }
}

/** The legend lists the first few values, each after the label; for highlights, the label alone. */
function markClasses(marks: Marks, { tail }: Edges, mark: Extract<Mark, { classes: unknown }>): void {
  const { classes: values, label: text, style } = mark
  const classes = [...new Set(values)].filter((value) => value !== NONE).sort((a, b) => a - b)
  classes.forEach((value, k) => {
    const vertices = [...values.keys()].filter((vertex) => values[vertex] === value)
    const more = k === MAX_CLASSES_LISTED - 1 && k < classes.length - 1 ? `, and so on to ${classes.at(-1)}` : ''
    const listed = text && k < MAX_CLASSES_LISTED ? `${text} ${value}${more}` : undefined
    if (style !== 'highlight') return marks.markVertices(vertices, { fill: pale(washColour(k), 0.4) }, listed)
    const darts = [...tail.keys()].filter(
      (d) => d % 2 === 0 && values[tail[d]] === value && values[tail[d + 1]] === value,
    )
    marks.wash(darts, vertices, washColour(k), k === 0 ? text : undefined)
  })
}

function listPlainEdges(marks: Marks, { arc }: Edges): void {
  const ways = new Set<number>()
  for (let d = 0; d < arc.length; d += 2)
    if (!marks.darts.get(d) && !marks.darts.get(d + 1)) ways.add(arc[d] + arc[d + 1])
  const line = { colour: COLOURS.faint, width: 1 }
  if (ways.has(1)) marks.legend.push({ text: 'other arc', line: { ...line, arrow: true } })
  if (ways.has(2)) marks.legend.push({ text: 'other edge, both ways', line })
}
