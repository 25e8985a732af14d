// Improves a drawing by lowering an energy: the graph's edges are springs, and each triangle pays 1 / height² over each
// of its sides. A triangle cannot turn over without that growing beyond bound, so no crossing can arise.
import { area, type Scaffold } from './scaffold.ts'

/** How much an added edge repels, beside one of the graph's own. */
const ADDED_WEIGHT = 0.1
/** Added edges pull just enough to keep the components together. */
const ADDED_STIFFNESS = 0.02
/** Steps that overshoot spread a change through the drawing in fewer sweeps. */
const OVERSHOOT = 1.8
const SWEEPS_PER_FLIP = 4

/** Moves each of the graph's own vertices `sweeps` times, and flips the added edges out of their way. */
export function relax(mesh: Scaffold, sweeps: number): void {
  for (let sweep = 0; sweep < sweeps; sweep++) {
    if (sweep % SWEEPS_PER_FLIP === 0) for (let d = mesh.ownDarts; d < mesh.tail.length; d += 2) flipIfBetter(mesh, d)
    for (let v = 0; v < mesh.ownVertices; v++) move(mesh, v)
  }
}

function weight(mesh: Scaffold, d: number): number {
  return d < mesh.ownDarts ? 1 : ADDED_WEIGHT
}

function stiffness(mesh: Scaffold, d: number): number {
  if (d < mesh.ownDarts) return 1
  return mesh.tail[d ^ 1] < mesh.ownVertices ? ADDED_STIFFNESS : 0
}

function squaredLength({ x, y }: Scaffold, u: number, v: number): number {
  const dx = x[u] - x[v]
  const dy = y[u] - y[v]
  return dx * dx + dy * dy
}

/** The weighted sum of the squared sides of the triangle between dart d and its successor. */
function sides(mesh: Scaffold, d: number): number {
  const { tail, next } = mesh
  const e = next[d]
  return (
    weight(mesh, d) * squaredLength(mesh, tail[d], tail[d ^ 1]) +
    weight(mesh, e) * squaredLength(mesh, tail[d], tail[e ^ 1]) +
    weight(mesh, next[e ^ 1]) * squaredLength(mesh, tail[d ^ 1], tail[e ^ 1])
  )
}

function triangleEnergy(mesh: Scaffold, d: number): number {
  const { tail, next } = mesh
  const size = area(mesh, tail[d], tail[d ^ 1], tail[next[d] ^ 1])
  return size > 0 ? sides(mesh, d) / (size * size) : Infinity
}

/** The part of the energy that depends on where v is. */
function energyAt(mesh: Scaffold, v: number): number {
  let energy = 0
  let d = mesh.dartAt[v]
  do {
    energy += triangleEnergy(mesh, d) + stiffness(mesh, d) * squaredLength(mesh, v, mesh.tail[d ^ 1])
  } while ((d = mesh.next[d]) !== mesh.dartAt[v])
  return energy
}

/** One Gauss–Newton step for v, shortened until it lowers the energy. */
function move(mesh: Scaffold, v: number): void {
  const { tail, next, dartAt, x, y } = mesh
  const fromX = x[v]
  const fromY = y[v]
  let [energy, slopeX, slopeY, curveXX, curveXY, curveYY] = [0, 0, 0, 0, 0, 0]
  let d = dartAt[v]
  do {
    const ax = x[tail[d ^ 1]] - fromX
    const ay = y[tail[d ^ 1]] - fromY
    const bx = x[tail[next[d] ^ 1]] - fromX
    const by = y[tail[next[d] ^ 1]] - fromY
    const inverse = 1 / (ax * by - ay * bx)
    const cost = sides(mesh, d) * inverse * inverse
    const spring = stiffness(mesh, d)
    const towardsA = 2 * (weight(mesh, d) * inverse * inverse + spring)
    const towardsB = 2 * weight(mesh, next[d]) * inverse * inverse
    // The gradient of the logarithm of the triangle's area.
    const growX = (ay - by) * inverse
    const growY = (bx - ax) * inverse
    energy += cost + spring * (ax * ax + ay * ay)
    slopeX -= towardsA * ax + towardsB * bx + 2 * cost * growX
    slopeY -= towardsA * ay + towardsB * by + 2 * cost * growY
    curveXX += towardsA + towardsB + 6 * cost * growX * growX
    curveYY += towardsA + towardsB + 6 * cost * growY * growY
    curveXY += 6 * cost * growX * growY
  } while ((d = next[d]) !== dartAt[v])
  const determinant = curveXX * curveYY - curveXY * curveXY
  for (let step = OVERSHOOT; step > 0.1; step /= 2) {
    x[v] = fromX - (step * (curveYY * slopeX - curveXY * slopeY)) / determinant
    y[v] = fromY - (step * (curveXX * slopeY - curveXY * slopeX)) / determinant
    if (energyAt(mesh, v) < energy) return
  }
  x[v] = fromX
  y[v] = fromY
}

function flipIfBetter(mesh: Scaffold, d: number): void {
  if (Math.min(mesh.tail[d], mesh.tail[d ^ 1]) >= mesh.ownVertices) return
  const { tail, next } = mesh
  const [left, right] = [tail[next[d] ^ 1], tail[next[d ^ 1] ^ 1]]
  if (area(mesh, tail[d], right, left) <= 0 || area(mesh, tail[d ^ 1], left, right) <= 0) return
  const before = triangleEnergy(mesh, d) + triangleEnergy(mesh, d ^ 1)
  flip(mesh, d)
  if (triangleEnergy(mesh, d) + triangleEnergy(mesh, d ^ 1) >= before) flip(mesh, d)
}

/** Turns the edge of dart d into the other diagonal of its two triangles. */
function flip({ tail, next, dartAt }: Scaffold, d: number): void {
  const afterTail = next[d]
  const afterHead = next[d ^ 1]
  const beforeTail = next[afterHead ^ 1] ^ 1
  const beforeHead = next[afterTail ^ 1] ^ 1
  dartAt[tail[d]] = next[beforeTail] = afterTail
  dartAt[tail[d ^ 1]] = next[beforeHead] = afterHead
  tail[d] = tail[afterHead ^ 1]
  tail[d ^ 1] = tail[afterTail ^ 1]
  next[afterHead ^ 1] = d
  next[d] = beforeTail ^ 1
  next[afterTail ^ 1] = d ^ 1
  next[d ^ 1] = beforeHead ^ 1
}
