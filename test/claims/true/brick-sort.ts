// TRUE: odd-even transposition sort. By the 0-1 principle n stages sort any n keys, and a falling list needs them all.
import { constant, defineCircuit, select, stages, words } from 'polylog-circuits'

export default defineCircuit({
  name: 'brick-sort',
  inputs: (n) => ({ keys: words(n, 999) }),
  build({ keys }, n) {
    const sorted = stages('exchange', n, keys, (own, stage) => {
      const isLower = (lane: number) => (lane + stage()) % 2 === 0
      const other = own.wire(n, (lane) => (isLower(lane) ? lane + 1 : lane - 1))
      return select(constant(n, 1, (lane) => Number(isLower(lane))).eq(1), own.min(other), own.max(other))
    })
    return { sorted }
  },
  reference: ({ keys }) => ({ sorted: keys.toSorted((a, b) => a - b) }),
  sizes: [1, 2, 3, 4, 5, 8, 13, 32, 75, 200],
  claims: ['nc.depth <= n', 'nc.gates <= n^2'],
})
