// TRUE: Shearsort on an n × n table, into snake order. Sorting the rows and then the columns halves the number of mixed
// rows, so lg n phases and a last sort of the rows are enough.
import { constant, defineCircuit, lg, repeat, sort, words, type Words } from 'polylog-circuits'

export default defineCircuit({
  name: 'shear-sort',
  inputs: (n) => ({ table: words(n * n, 99) }),
  build({ table }, n) {
    const size = Number(n)
    const row = constant(n * n, n - 1n, (lane) => Math.floor(lane / size))
    const sortRows = (v: Words) => v.at(sort({ key: row, tie: v }).order)
    const flip = (v: Words) => v.wire(n * n, (lane) => (lane % size) * size + Math.floor(lane / size))
    const snake = (v: Words) =>
      v.wire(n * n, (lane) => (Math.floor(lane / size) % 2 ? lane + size - 1 - 2 * (lane % size) : lane))
    const mixed = repeat('phase', lg(n), table, (v) => flip(sortRows(flip(snake(sortRows(v))))))
    // The snake is read out in its own direction, so the last sort needs no reversal.
    return { sorted: sortRows(mixed) }
  },
  reference: ({ table }) => ({ sorted: table.toSorted((a, b) => a - b) }),
  claims: ['oracle.depth <= log n', 'pram.time <= log^2 n'],
})
