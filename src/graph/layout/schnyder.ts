import { NONE } from '../planarity/palm-tree.ts'
import type { Scaffold } from './scaffold.ts'

/** One of Schnyder's three trees: each inner vertex's parent, and those vertices with parents before children. */
interface Tree {
  readonly parent: Int32Array
  readonly downwards: readonly number[]
}

/** Schnyder's drawing, for a frame of three vertices. It lies on an n × n grid, so no triangle is ever too thin. */
export function placeBySchnyder(mesh: Scaffold, radius: number): void {
  const { n, ownVertices, x, y } = mesh
  const trees = schnyderWood(mesh)
  const ones = new Int32Array(n).fill(1)
  trees.forEach((tree, i) => {
    const [following, preceding] = [trees[(i + 1) % 3], trees[(i + 2) % 3]]
    // Coordinate i counts the vertices in the region opposite corner i, less one of the two paths that bound it.
    const sizes = ones.slice()
    for (const v of tree.downwards.toReversed()) sizes[tree.parent[v]] += sizes[v]
    const [first, second, depth] = [pathSums(following, sizes), pathSums(preceding, sizes), pathSums(preceding, ones)]
    const atCorner = [n - 2, 0, 1]
    const angle = 2 * Math.PI * ((i + 0.5) / 3 - 0.25)
    for (let v = 0; v < n; v++) {
      const count =
        v < ownVertices ? first[v] + second[v] - sizes[v] + 1 - depth[v] : atCorner[(v - ownVertices - i + 3) % 3]
      x[v] += (radius * Math.cos(angle) * count) / (n - 1)
      y[v] += (radius * Math.sin(angle) * count) / (n - 1)
    }
  })
}

/** Sums the values along each inner vertex's path up the tree, without the root. */
function pathSums({ parent, downwards }: Tree, values: Int32Array): Int32Array {
  const sums = new Int32Array(values.length)
  for (const v of downwards) sums[v] = values[v] + sums[parent[v]]
  return sums
}

/** Peels vertices off a contour from the first corner to the second, starting with the third. */
function schnyderWood({ n, tail, next, dartAt, ownVertices }: Scaffold): Tree[] {
  const [first, second, third] = [ownVertices, ownVertices + 1, ownVertices + 2]
  // A peeled vertex's parents are its last neighbours on the contour, and the vertex that uncovered it.
  const [left, right, above] = [0, 1, 2].map(() => new Int32Array(n).fill(NONE))
  const contourNeighbours = new Int32Array(n)
  const isPeeled = new Uint8Array(n)
  const tellNeighbours = (v: number, change: number): void => {
    let d = dartAt[v]
    do contourNeighbours[tail[d ^ 1]] += change
    while ((d = next[d]) !== dartAt[v])
  }
  for (const corner of [first, second, third]) tellNeighbours(corner, 1)
  left[third] = first
  right[third] = second
  const peeled: number[] = []
  const candidates = [third]
  for (const v of candidates) {
    if (v === first || v === second || isPeeled[v] || contourNeighbours[v] !== 2) continue
    isPeeled[v] = 1
    if (v !== third) peeled.push(v)
    tellNeighbours(v, -1)
    let d = dartAt[v]
    while (tail[d ^ 1] !== left[v]) d = next[d]
    candidates.push(left[v])
    for (; tail[d ^ 1] !== right[v]; d = next[d]) {
      const [u, w] = [tail[d ^ 1], tail[next[d] ^ 1]]
      right[u] = w
      left[w] = u
      candidates.push(w)
      if (w === right[v]) continue
      above[w] = v
      tellNeighbours(w, 1)
    }
  }
  const unpeeled = peeled.toReversed()
  return [
    { parent: left, downwards: unpeeled },
    { parent: right, downwards: unpeeled },
    { parent: above, downwards: peeled },
  ]
}
