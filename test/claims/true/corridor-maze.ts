// TRUE: which open cells of a corridor 64 wide can be reached from the first, moving right and down. A grid is planar
// at every length, so the one call of `reach` keeps its promise.
import { bits, concat, defineCircuit, indices, reach } from 'polylog-circuits'

const WIDTH = 64

export default defineCircuit({
  name: 'corridor-maze',
  inputs: (n) => ({ open: bits(n) }),
  build({ open }, n) {
    const cell = indices(n)
    const head = concat(cell.add(1).when(cell.mod(WIDTH).lt(WIDTH - 1)), cell.add(WIDTH))
    const label = cell.when(cell.eq(0).and(open))
    return { seen: reach({ label, tail: concat(cell, cell), head: head.when(open.at(head)) }).least.isSome() }
  },
  reference({ open }) {
    const seen = open.map(() => false)
    const entered = (v: number) => v === 0 || (v % WIDTH > 0 && seen[v - 1]) || (v >= WIDTH && seen[v - WIDTH])
    open.forEach((isOpen, v) => (seen[v] = isOpen && entered(v)))
    return { seen }
  },
  claims: ['oracle.depth <= 1'],
})
