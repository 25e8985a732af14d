// FALSE: which open voxels water reaches from the first, moving along +x, +y and +z through slices of 32 × 32. One
// slice is planar, as `reach` demands, but a stack is not: with every voxel open, the promise breaks from n = 1,058.
import { bits, concat, defineCircuit, indices, reach } from 'polylog-circuits'

/** The step to the next voxel along each axis, and the period at which that axis ends. */
const AXES = [
  [1, 32],
  [32, 1024],
]

export default defineCircuit({
  name: 'voxel-seepage',
  inputs: (n) => ({ open: bits(n) }),
  build({ open }, n) {
    const cell = indices(n)
    const inSlice = AXES.map(([step, period]) => cell.add(step).when(cell.mod(period).lt(period - step)))
    const head = concat(...inSlice, cell.add(1024))
    const label = cell.when(cell.eq(0).and(open))
    return { wet: reach({ label, tail: concat(cell, cell, cell), head: head.when(open.at(head)) }).least.isSome() }
  },
  reference({ open }) {
    const wet = open.map(() => false)
    const fed = (v: number) => AXES.some(([step, period]) => v % period >= step && wet[v - step]) || wet[v - 1024]
    open.forEach((isOpen, v) => (wet[v] = isOpen && Boolean(v === 0 || fed(v))))
    return { wet }
  },
  claims: ['oracle.depth <= 1'],
})
