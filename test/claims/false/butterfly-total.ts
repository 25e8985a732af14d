// FALSE: gives every lane the total, by exchanges along each dimension of a hypercube. Off the powers of two, a missing
// partner fails to pass on its half's sum. Wrong at n = 3: on [0, 0, 1], lane 1 gets 0.
import { defineCircuit, lg, stages, words } from 'polylog-circuits'

export default defineCircuit({
  name: 'butterfly-total',
  inputs: (n) => ({ x: words(n, 9) }),
  build: ({ x }, n) => ({
    total: stages('exchange', lg(n), x.fit(9n * n), (own, stage) =>
      own.add(own.wire(n, (lane) => lane ^ (2 ** stage())).orElse(0)),
    ),
  }),
  reference: ({ x }, n) => ({ total: Array<number>(n).fill(x.reduce((a, b) => a + b)) }),
  sizes: [1, 2, 4, 8, 16, 64, 256, 1024],
  claims: ['pram.time <= log n'],
})
