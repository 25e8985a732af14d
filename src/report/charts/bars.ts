// Rows of bars, in one panel or several. They are laid out in pixels.
import * as Plot from '@observablehq/plot'
import type { Drawing } from '../../draw/kit/svg.ts'
import { shortened } from '../../support/index.ts'
import { WIDTH, draw, labels } from './plot.ts'

export interface Bar {
  /** As shares of the panel's width. The `track` is drawn pale, behind the bar, and is whole by default. */
  readonly length: number
  readonly track?: number
  readonly text: string
}

export interface BarChart {
  readonly title: string
  readonly rows: readonly { readonly label: string; readonly indent?: number }[]
  /** The width of the column of labels. Without it, each label stands above its bar. */
  readonly labelWidth?: number
  /** Whether the labels are sentences, with exponents to raise, and not names. */
  readonly isProse?: boolean
  readonly panels: readonly { readonly title?: string; readonly colour: string; readonly bars: readonly Bar[] }[]
}

const EDGE = 4
const INDENT = 9
/** About the mean width of a character. */
const CHARACTER = 6.3

export function barChart({ title, rows, labelWidth = 0, isProse, panels }: BarChart): Drawing {
  const pitch = labelWidth ? Math.min(24, Math.max(17, 260 / rows.length)) : 36
  const top = panels.some((panel) => panel.title) ? 50 : 32
  const height = Math.ceil(top + pitch * rows.length + 6)
  const middle = (row: number): number => top + pitch * (row + (labelWidth ? 0.5 : 0.65))
  const left = { textAnchor: 'start', fontSize: 12 } as const

  const names = rows.map(({ label, indent = 0 }, row) => {
    const x = EDGE + Math.min(INDENT * indent, labelWidth / 2)
    return {
      x,
      y: middle(row) - (labelWidth ? 0 : 15),
      text: shortened(label, Math.floor(((labelWidth || WIDTH) - x) / CHARACTER)),
    }
  })
  const panelWidth = (WIDTH - labelWidth - EDGE) / panels.length
  const marks = panels.map(({ title: heading, colour: fill, bars }, k) => {
    const x1 = EDGE + labelWidth + k * panelWidth
    const textWidth = CHARACTER * Math.max(...bars.map(({ text }) => text.length)) + 20
    const span = Math.max(panelWidth / 3, panelWidth - textWidth)
    const rects = (share: (bar: Bar) => number, fillOpacity: number): Plot.Markish =>
      Plot.rect(bars, {
        x1: () => x1,
        x2: (bar: Bar) => x1 + span * share(bar),
        y1: (_, row) => middle(row) - 5.5,
        y2: (_, row) => middle(row) + 5.5,
        fill,
        fillOpacity,
      })
    return [
      rects(({ track = 1 }) => track, 0.18),
      rects(({ length }) => length, 1),
      labels(
        bars.map(({ text }, row) => ({ x: x1 + span + 7, y: middle(row), text })),
        left,
      ),
      heading ? labels([{ x: x1, y: top - 10, text: heading }], { ...left, fill, fontWeight: 'bold' }) : undefined,
    ]
  })
  return draw({
    height,
    x: { type: 'identity', axis: null },
    y: { type: 'identity', axis: null },
    marks: [
      labels([{ x: EDGE, y: 14, text: title }], { textAnchor: 'start', fontWeight: 'bold' }),
      labels(names, { ...left, verbatim: !isProse }),
      marks,
    ],
  })
}
