// Canonical codes for tiny graphs: two have the same code exactly if they are isomorphic.
import type { EdgeList } from '../edges.ts'

/** Each vertex's neighbours in cyclic order. */
export type Rotation = readonly (readonly number[])[]

/** The least adjacency matrix, read as a number, over all orders of the vertices by rising degree. Up to 10 vertices. */
export function graphCode({ n, tails, heads }: EdgeList): number {
  const neighbours = Array.from({ length: n }, () => new Set<number>())
  tails.forEach((u, e) => {
    neighbours[u].add(heads[e])
    neighbours[heads[e]].add(u)
  })
  const degrees = neighbours.map(({ size }) => size).sort((a, b) => a - b)
  // Only the orders that tie for the least code so far can go on to give the least code.
  let orders: number[][] = [[]]
  let code = 0
  for (const [position, degree] of degrees.entries()) {
    let least = Infinity
    let longer: number[][] = []
    for (const order of orders) {
      for (let v = 0; v < n; v++) {
        if (neighbours[v].size !== degree || order.includes(v)) continue
        const row = order.reduce((bits, u) => 2 * bits + Number(neighbours[v].has(u)), 0)
        if (row < least) [least, longer] = [row, []]
        if (row === least) longer.push([...order, v])
      }
    }
    orders = longer
    code = code * 2 ** position + least
  }
  return code
}

/** A code for an embedded graph, up to the isomorphisms that keep the sense of every rotation. */
export function mapCode(rotation: Rotation): string {
  const leastByComponent = new Map<number, string>()
  for (const [u, around] of rotation.entries()) {
    for (const v of around) {
      const { component, code } = codeFrom(rotation, u, v)
      const least = leastByComponent.get(component)
      if (least === undefined || code < least) leastByComponent.set(component, code)
    }
  }
  return [...leastByComponent.values()].sort().join('|')
}

/** Numbers a component breadth first from the dart u → v, and spells out its rotations in those numbers. */
function codeFrom(rotation: Rotation, u: number, v: number): { component: number; code: string } {
  const order = [u]
  const enteredFrom = [v]
  const letters: number[] = []
  for (const [i, at] of order.entries()) {
    const around = rotation[at]
    const offset = around.indexOf(enteredFrom[i])
    for (let k = 0; k < around.length; k++) {
      const w = around[(offset + k) % around.length]
      if (!order.includes(w)) {
        order.push(w)
        enteredFrom.push(at)
      }
      letters.push(order.indexOf(w) + 1)
    }
    letters.push(0)
  }
  return { component: Math.min(...order), code: String.fromCharCode(...letters) }
}
