import * as Plot from '@observablehq/plot'
import { COLOURS } from '../../draw/kit/colours.ts'
import type { Drawing } from '../../draw/kit/svg.ts'
import { formatCount, grouped, shortened } from '../../support/index.ts'
import type { Profile } from '../data.ts'
import { log10 } from '../typeset.ts'
import { MARGINS, axes, domainOf, draw, labels, linearTicks, logAxis } from './plot.ts'

const LOOP_ROOM = 20

/** The gates in each layer, with a bar above the layers of each loop. */
export function widthChart(title: string, along: string, { layers, gates, loops }: Profile): Drawing {
  const stretch = layers / gates.length
  const means = gates.map((count) => (BigInt(count) > 0n ? log10(count) - Math.log10(stretch) : -Infinity))

  const ticks = linearTicks(layers, 6).filter((tick) => tick <= layers)
  const x = { title: along, ticks, label: grouped }
  // A narrow layer should still stand above the axis.
  const y = logAxis(
    title,
    means.filter(Number.isFinite).flatMap((mean) => [mean, mean - 0.1]),
  )
  const [floor, top] = domainOf(y)
  const steps = [...means, means.at(-1)!].map((mean, k) => [k * stretch, Math.max(floor, mean)])
  const room = LOOP_ROOM * loops.length
  const spans = loops.map(({ name, budget, from, to }, k) => {
    const dy = LOOP_ROOM * k - room + 4
    const text = `${shortened(name, 28)} ×${formatCount(budget)}`
    // The label stays inside the chart, however short the loop is.
    const [place, textAnchor] =
      to < layers / 3 ? [from, 'start' as const] : from > (2 * layers) / 3 ? [to, 'end' as const] : [(from + to) / 2]
    return [
      Plot.ruleY([top], { x1: from, x2: to, dy, stroke: COLOURS.orange, strokeWidth: 2.5 }),
      labels([{ x: place, y: top, text }], {
        dy: dy - 9,
        textAnchor,
        fill: COLOURS.orange,
        fontSize: 12,
        verbatim: true,
      }),
    ]
  })
  return draw({
    ...MARGINS,
    marginRight: 28,
    x: { domain: [0, layers] },
    y: { domain: [floor, top], insetTop: room && room + 6 },
    marks: [
      axes(x, y),
      Plot.areaY(steps, { x: '0', y1: floor, y2: '1', curve: 'step-after', fill: COLOURS.blue, fillOpacity: 0.8 }),
      spans,
    ],
  })
}
