// FALSE: a right circuit that moves n tokens round a ring of n places. `mod n` is free at a power of two, and elsewhere
// is a table for each token: about n³ gates in all. There are 1.2e10 at 2^20, and 6.9e18 at 2^20 + 1.
import { defineCircuit, words } from 'polylog-circuits'

export default defineCircuit({
  name: 'ring-positions',
  inputs: (n) => ({ place: words(n, n - 1n), step: words(n, n - 1n) }),
  build: ({ place, step }, n) => ({ moved: place.add(step).mod(n) }),
  reference: ({ place, step }, n) => ({ moved: place.map((from, token) => (from + step[token]) % n) }),
  claims: ['nc.gates <= n polylog(n)'],
})
