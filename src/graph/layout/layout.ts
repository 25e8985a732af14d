import type { PlaneGraph } from '../types.ts'
import { relax } from './relax.ts'
import { leastArea, scaffold, type Scaffold } from './scaffold.ts'
import { placeBySchnyder } from './schnyder.ts'
import { placeByTutte } from './tutte.ts'

/** Vertex v is drawn at (`x[v]`, `y[v]`). */
export interface Layout {
  readonly x: Float64Array
  readonly y: Float64Array
}

/** Bounds on the refinement: moves of each vertex, and moves in all. */
const MAX_SWEEPS = 2000
const MAX_MOVES = 600_000
/** A Tutte drawing that has a triangle smaller than this even after refinement has collapsed. */
const MIN_AREA = 1e-8

/**
 * A straight-line drawing without crossings, centred in the unit square. With y pointing up, `next` turns
 * anticlockwise, and a longest face is outermost. The same graph always gets the same drawing.
 */
export function layout(plane: PlaneGraph): Layout {
  const { n } = plane
  if (n < 3) return { x: Float64Array.from(n === 2 ? [0, 1] : Array(n).fill(0.5)), y: new Float64Array(n).fill(0.5) }
  const mesh = draw(plane, Math.min(MAX_SWEEPS, 20 * n, Math.floor(MAX_MOVES / n)))
  return fitted(upright({ x: mesh.x.subarray(0, n), y: mesh.y.subarray(0, n) }))
}

function draw(plane: PlaneGraph, sweeps: number): Scaffold {
  // Room for edges of about the length at which the refinement's forces balance.
  const radius = 2 * Math.sqrt(plane.n) + 2
  const round = scaffold(plane, Infinity)
  placeByTutte(round, radius)
  if (leastArea(round) > 0) relax(round, sweeps)
  if (leastArea(round) > MIN_AREA) return round
  const triangular = scaffold(plane, 3)
  placeBySchnyder(triangular, 2 * radius)
  relax(triangular, sweeps)
  return triangular
}

/** Turns a drawing, by whole degrees, to where its bounding box is smallest and no taller than wide. */
function upright({ x, y }: Layout): Layout {
  const along = (degrees: number): Float64Array => {
    const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)]
    return x.map((_, v) => cos * x[v] + sin * y[v])
  }
  const widths = Array.from({ length: 180 }, (_, degrees) => span(along(degrees)).extent)
  const boxes = widths.map((width, degrees) => {
    const height = widths[(degrees + 90) % 180]
    return height <= width ? width * height : Infinity
  })
  const best = boxes.indexOf(Math.min(...boxes))
  return { x: along(best), y: along(best + 90) }
}

function fitted({ x, y }: Layout): Layout {
  const [across, up] = [span(x), span(y)]
  const size = Math.max(across.extent, up.extent)
  const fit = (offset: number): number => Math.max(0, Math.min(1, 0.5 + offset / size))
  return { x: x.map((value) => fit(value - across.middle)), y: y.map((value) => fit(value - up.middle)) }
}

function span(values: Float64Array): { middle: number; extent: number } {
  let [least, most] = [Infinity, -Infinity]
  for (let i = 0; i < values.length; i++) {
    least = Math.min(least, values[i])
    most = Math.max(most, values[i])
  }
  return { middle: (least + most) / 2, extent: most - least }
}
