import type { Scaffold } from './scaffold.ts'

/** Added edges pull less than the graph's own, so that they distort it less. */
const ADDED_WEIGHT = 0.1
/** The most darts that the solver may visit for each coordinate. */
const MAX_WORK = 100_000_000

/**
 * Tutte's drawing: the frame on a circle, and each other vertex at a weighted mean of its neighbours. It has no
 * crossings in exact arithmetic, but nested parts shrink exponentially, so the caller must check the result.
 */
export function placeByTutte(mesh: Scaffold, radius: number): void {
  const { n, ownVertices, x, y } = mesh
  for (let v = ownVertices; v < n; v++) {
    const angle = 2 * Math.PI * ((v - ownVertices + 0.5) / (n - ownVertices) - 0.25)
    x[v] = radius * Math.cos(angle)
    y[v] = radius * Math.sin(angle)
  }
  balance(mesh, x)
  balance(mesh, y)
}

/** Conjugate gradients, preconditioned by the degrees. */
function balance(mesh: Scaffold, position: Float64Array): void {
  const { n, tail, ownVertices, ownDarts } = mesh
  const [degree, residual, direction, change] = [0, 1, 2, 3].map(() => new Float64Array(n))
  tail.forEach((v, d) => (degree[v] += d < ownDarts ? 1 : ADDED_WEIGHT))
  pull(mesh, position, residual)
  let previous = Infinity
  for (let work = 0; work < MAX_WORK; work += tail.length) {
    let error = 0
    for (let v = 0; v < ownVertices; v++) error += (residual[v] * residual[v]) / degree[v]
    if (error < 1e-28) return
    for (let v = 0; v < ownVertices; v++) direction[v] = residual[v] / degree[v] + (error / previous) * direction[v]
    pull(mesh, direction, change)
    let curvature = 0
    for (let v = 0; v < ownVertices; v++) curvature -= direction[v] * change[v]
    const step = error / curvature
    for (let v = 0; v < ownVertices; v++) {
      position[v] += step * direction[v]
      residual[v] += step * change[v]
    }
    previous = error
  }
}

/** The force on each vertex, if the edges are springs. */
function pull({ tail, ownDarts }: Scaffold, position: Float64Array, force: Float64Array): void {
  force.fill(0)
  for (let d = 0; d < tail.length; d += 2) {
    const u = tail[d]
    const v = tail[d + 1]
    const tension = (position[v] - position[u]) * (d < ownDarts ? 1 : ADDED_WEIGHT)
    force[u] += tension
    force[v] -= tension
  }
}
