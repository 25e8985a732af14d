// A view of modules as plain JSON, so that it can be drawn later with no circuit at hand.
import * as v from 'valibot'
import { FLAG, TEXT, WHOLE } from '../../support/index.ts'
import { LOOKS } from './boxes.ts'
import type { Box, BoxKind, Diagram, Network } from './diagram.ts'

interface StoredNetwork {
  readonly boxes: readonly (Omit<Box, 'inner'> & { readonly inner?: StoredNetwork })[]
  /** The ends are places in `boxes`. */
  readonly wires: readonly { readonly from: number; readonly to: number; readonly critical?: boolean }[]
}

export type StoredDiagram = Omit<Diagram, keyof Network> & StoredNetwork & { readonly version: 1 }

const MAX_BOXES = 200

export function store(diagram: Diagram): StoredDiagram {
  const flat = ({ boxes, wires }: Network): StoredNetwork => ({
    boxes: boxes.map((box) => ({ ...box, inner: box.inner && flat(box.inner) })),
    wires: wires.map(({ from, to, critical }) => ({ from: boxes.indexOf(from), to: boxes.indexOf(to), critical })),
  })
  return JSON.parse(JSON.stringify({ version: 1, ...diagram, ...flat(diagram) })) as StoredDiagram
}

const words = v.optional(TEXT)
const many = <Item>(item: v.GenericSchema<Item>): v.GenericSchema<readonly Item[]> =>
  v.pipe(v.array(item), v.maxLength(MAX_BOXES ** 2))
const mark = v.optional(FLAG)
const storedBox = v.object({
  kind: v.picklist(Object.keys(LOOKS) as BoxKind[]),
  title: TEXT,
  badge: words,
  hint: words,
  lines: v.optional(many(TEXT)),
  calls: v.optional(many(v.object({ title: TEXT, badge: TEXT }))),
  critical: mark,
  folded: mark,
  inner: v.optional(v.lazy(() => storedNetwork)),
})
const storedNetwork: v.GenericSchema<StoredNetwork> = v.pipe(
  v.object({
    boxes: v.pipe(v.array(storedBox), v.minLength(1)),
    wires: many(v.object({ from: WHOLE, to: WHOLE, critical: mark })),
  }),
  v.check(({ boxes, wires }) => wires.every(({ from, to }) => boxes[from] && boxes[to]), 'wired within its boxes'),
  v.check((network) => boxesIn(network) <= MAX_BOXES, `of at most ${MAX_BOXES} boxes`),
)
const storedCaption = v.object({
  version: v.literal(1),
  title: words,
  subtitle: words,
  folding: words,
  notes: v.optional(many(TEXT)),
  meanings: v.record(TEXT, TEXT),
})

export const storedDiagramSchema: v.GenericSchema<StoredDiagram> = v.intersect([storedCaption, storedNetwork])

function boxesIn({ boxes }: StoredNetwork): number {
  return boxes.reduce((sum, { inner }) => sum + 1 + (inner ? boxesIn(inner) : 0), 0)
}

/** The data may come from a file, so only what the schema names is taken. */
export function restore(stored: StoredDiagram): Diagram {
  function linked(network: StoredNetwork): Network {
    const boxes = network.boxes.map((box): Box => ({ ...box, inner: box.inner && linked(box.inner) }))
    return { boxes, wires: network.wires.map((wire) => ({ ...wire, from: boxes[wire.from], to: boxes[wire.to] })) }
  }
  const diagram = v.parse(storedDiagramSchema, stored)
  return { ...diagram, ...linked(diagram) }
}
