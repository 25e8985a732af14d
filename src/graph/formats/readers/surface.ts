import { DisjointSets } from '../../edges.ts'

/** The sides of a mesh's faces. */
export interface Sides {
  readonly tails: Int32Array
  readonly heads: Int32Array
  /** The side that follows in the same face. */
  readonly next: readonly number[]
  /** The first side that lies along the same edge. */
  readonly edge: Int32Array
}

/**
 * The genus by Euler's formula, summed over the pieces, with each hole capped. Faces that touch at a vertex alone
 * count as apart there. Nothing if the faces form no orientable surface.
 */
export function genusOf({ tails, heads, next, edge }: Sides): number | undefined {
  const count = tails.length
  const shared = new Uint8Array(count)
  // A corner goes by the side that leaves it. A sheet is a side seen from the front (2s) or from the back (2s + 1).
  const corners = new DisjointSets(count)
  const sheets = new DisjointSets(2 * count)
  const glue = (a: number, b: number, flip: number): void => {
    sheets.join(2 * a, 2 * b + flip)
    sheets.join(2 * a + 1, 2 * b + 1 - flip)
  }
  for (let side = 0; side < count; side++) {
    const other = edge[side]
    glue(side, next[side], 0)
    if (tails[side] === heads[side] || (other !== side && shared[other])) return undefined
    if (other === side) continue
    shared[side] = shared[other] = 1
    const sameWay = tails[side] === tails[other]
    glue(side, other, sameWay ? 1 : 0)
    corners.join(side, sameWay ? other : next[other])
    corners.join(next[side], sameWay ? next[other] : other)
  }
  const tally = (holds: (side: number) => boolean): number =>
    edge.reduce((sum, _, side) => sum + Number(holds(side)), 0)
  if (tally((side) => sheets.find(2 * side) === sheets.find(2 * side + 1)) > 0) return undefined

  const sheetCount =
    tally((side) => sheets.find(2 * side) === 2 * side) + tally((side) => sheets.find(2 * side + 1) === 2 * side + 1)
  const edges = tally((side) => edge[side] === side)
  const faces = tally((side) => next[side] < side)
  const vertices = tally((side) => corners.find(side) === side)
  // Along the border, each side joins two corners, except the one that closes a hole.
  const holes = tally((side) => !shared[side] && !corners.join(side, next[side]))
  return (sheetCount - (vertices - edges + faces + holes)) / 2
}
