import * as Plot from '@observablehq/plot'
import { seriesColour } from '../../draw/kit/colours.ts'
import type { Drawing } from '../../draw/kit/svg.ts'
import { shortened } from '../../support/index.ts'
import { MARGINS, axes, domainOf, draw, labels, logAxis, type Label } from './plot.ts'

export interface Series {
  readonly name: string
  /** Their x and y are log₁₀ of counts. */
  readonly points: readonly Label[]
}

/** Each series is a line of labelled points, and is named below the last. */
export function scatterChart(title: string, along: string, series: readonly Series[]): Drawing {
  const all = series.flatMap(({ points }) => points)
  const x = logAxis(
    along,
    all.map((point) => point.x),
  )
  const y = logAxis(
    title,
    all.flatMap((point) => [point.y + 0.03, point.y - 0.15]),
  )
  const marks = series.map(({ name, points }, k) => {
    const style = { fill: seriesColour(k), fontSize: 12, verbatim: true }
    // A label leans away from a line that climbs from its point.
    const climbs = (place: number): boolean =>
      points.at(place + 1) !== undefined && points[place + 1].y > points[place].y
    const [below, above] = [true, false].map((wanted) => points.filter((_, place) => climbs(place) === wanted))
    return [
      Plot.line(points, { x: 'x', y: 'y', stroke: seriesColour(k), strokeWidth: 1.2 }),
      Plot.dot(points, { x: 'x', y: 'y', fill: seriesColour(k), r: 4.5, symbol: k % 2 ? 'square' : 'circle' }),
      labels(above, { ...style, textAnchor: 'start', dx: 5, dy: -11 }),
      labels(below, { ...style, textAnchor: 'start', dx: 5, dy: 12 }),
      labels([{ ...points.at(-1)!, text: shortened(name, 24) }], { ...style, fontWeight: 'bold', dy: 16 }),
    ]
  })
  return draw({
    ...MARGINS,
    marginRight: 44,
    x: { domain: domainOf(x) },
    y: { domain: domainOf(y) },
    marks: [axes(x, y), marks],
  })
}
