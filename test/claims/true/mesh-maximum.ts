// TRUE: the maximum on a mesh whose side is between √n and 2√n. Values move one cell a round, to the left and then up,
// so side - 1 rounds of each bring the farthest to the corner.
import { defineCircuit, lg, repeat, words } from 'polylog-circuits'

export default defineCircuit({
  name: 'mesh-maximum',
  inputs: (n) => ({ x: words(n, n) }),
  build({ x }, n) {
    const side = 1n << ((lg(n) + 1n) / 2n)
    const width = Number(side)
    const right = (lane: number) => ((lane + 1) % width === 0 ? -1 : lane + 1)
    const rows = repeat('left', side - 1n, x, (own) => own.max(own.wire(n, right)))
    const all = repeat('up', side - 1n, rows, (own) => own.max(own.wire(n, (lane) => lane + width)))
    return { most: all.slice(0, 1) }
  },
  reference: ({ x }) => ({ most: Math.max(...x) }),
  claims: ['pram.time <= sqrt n'],
})
