// Observable Plot, with no browser.
import * as Plot from '@observablehq/plot'
import { parseHTML } from 'linkedom'
import { element, type Drawing } from '../../draw/kit/svg.ts'
import { escapeXml, printable, significant } from '../../support/index.ts'
import { spansOf } from '../typeset.ts'

export const WIDTH = 520
export const HEIGHT = 310

const VERBATIM = 'verbatim'
const RISE = 5
const { document } = parseHTML('<!doctype html><html></html>')

export function draw(options: Plot.PlotOptions): Drawing {
  const svg = Plot.plot({ document, width: WIDTH, height: HEIGHT, ...options })
  for (const text of svg.querySelectorAll('text')) if (!text.closest(`.${VERBATIM}`)) raiseExponents(text)
  const [width, height] = ['width', 'height'].map((side) => Math.ceil(Number(svg.getAttribute(side))))
  return { width, height, svg: shapesIn(svg), isChart: true }
}

const SHAPES = /^(?:g|path|line|rect|circle|text|tspan)$/
const GEOMETRY = /^(?:d|transform|[cd]?[xy][12]?|r|width|height)$/
const STYLE = /^(?:fill|stroke|font|text-anchor|opacity|paint-order)/

/** Keeps the shapes and the text, with short coordinates, and nothing that styles a page, runs or loads. */
function shapesIn({ childNodes }: Node): string {
  const short = (digits: string): string => String(Number(Number(digits).toFixed(1)))
  const kept = ({ name, value }: Attr): [string, string][] => {
    if (GEOMETRY.test(name)) return [[name, value.replace(/\d*\.\d{2,}(?:e-\d+)?(?!\d*em)/g, short)]]
    return STYLE.test(name) ? [[name, value]] : []
  }
  const written = (node: Node): string => {
    if (node.nodeType === node.TEXT_NODE) return escapeXml(node.textContent!)
    const { localName, attributes } = node as Element
    if (!SHAPES.test(localName)) return ''
    return element(localName, Object.fromEntries(Array.from(attributes).flatMap(kept)), shapesIn(node) || undefined)
  }
  return Array.from(childNodes, written).join('')
}

/** `dy` works in every renderer, which `baseline-shift` and the superscripts of a font do not. */
function raiseExponents(text: Element): void {
  const runs = spansOf(text.textContent)
  if (!runs.some(({ raised }) => raised)) return
  const spans = runs.map(({ text: content, raised }, k) => {
    const span = document.createElementNS('http://www.w3.org/2000/svg', 'tspan')
    span.textContent = content
    span.setAttribute('dy', String(RISE * (Number(runs[k - 1]?.raised ?? false) - Number(raised))))
    if (raised) span.setAttribute('font-size', '10')
    return span
  })
  text.replaceChildren(...spans)
}

export interface Label {
  readonly x: number
  readonly y: number
  readonly text: string
}

/** Text at some places. Unless it is `verbatim`, its exponents are raised. */
export function labels(items: readonly Label[], options: Plot.TextOptions & { verbatim?: boolean } = {}): Plot.Markish {
  const className = options.verbatim ? VERBATIM : undefined
  return Plot.text(items, { x: 'x', y: 'y', text: ({ text }: Label) => printable(text), className, ...options })
}

export interface Axis {
  readonly title: string
  readonly ticks: readonly number[]
  label(tick: number): string
}

/** Both axes, with light rules across. The title of y stands level, above the chart. */
export function axes(x: Axis, y: Axis): Plot.Markish {
  const title = (text: string, options: Plot.TextOptions): Plot.Markish => Plot.text([printable(text)], options)
  return [
    Plot.gridY([...y.ticks], { strokeOpacity: 0.12 }),
    Plot.axisY([...y.ticks], { tickFormat: (tick: number) => y.label(tick), tickSize: 0, tickPadding: 7, label: null }),
    Plot.axisX([...x.ticks], { tickFormat: (tick: number) => x.label(tick), tickSize: 4, tickPadding: 7, label: null }),
    Plot.frame({ anchor: 'bottom', strokeOpacity: 0.6 }),
    title(x.title, { frameAnchor: 'bottom', dy: 42 }),
    title(y.title, { frameAnchor: 'top-left', dx: 4 - MARGINS.marginLeft, dy: -29, fontWeight: 'bold' }),
  ]
}

export const MARGINS = { marginLeft: 52, marginTop: 38, marginBottom: 48, marginRight: 20 }

/** About `count` round ticks from 0 that reach `most`. */
export function linearTicks(most: number, count: number): number[] {
  const step = roundStep(most / count)
  return Array.from({ length: Math.max(1, Math.ceil(most / step)) + 1 }, (_, k) => k * step)
}

function roundStep(least: number): number {
  const decade = 10 ** Math.max(0, Math.floor(Math.log10(Math.max(1, least))))
  return [1, 2, 5, 10].map((factor) => factor * decade).find((step) => step >= least)!
}

/** A logarithmic axis, for values that are given as their logarithms: the counts themselves overflow a double. */
export function logAxis(title: string, values: readonly number[]): Axis {
  const [low, high] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))]
  const step = roundStep((high - low) / 7)
  const first = step * Math.floor(low / step + 1e-9)
  const steps = Math.max(1, Math.ceil((high - first) / step - 1e-9))
  const ticks = Array.from({ length: steps + 1 }, (_, k) => first + k * step)
  const between =
    steps > 2 || step > 1 ? [] : ticks.slice(0, -1).flatMap((tick) => [2, 5].map((factor) => tick + Math.log10(factor)))
  const isShort = first >= -2 && ticks.at(-1)! <= 4
  const label = (tick: number): string => {
    if (isShort || tick === 0 || tick === 1) return significant(10 ** tick, 1)
    const factor = Math.round(10 ** (tick - Math.floor(tick)))
    return `${factor > 1 ? `${factor}×` : ''}10^${String(Math.floor(tick)).replace('-', '−')}`
  }
  return { title, ticks: [...ticks, ...between].sort((a, b) => a - b), label }
}

export function domainOf({ ticks }: Axis): [number, number] {
  return [ticks[0], ticks.at(-1)!]
}
