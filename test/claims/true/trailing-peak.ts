// TRUE: the greatest of the last 2,048 readings at each time. The problem fixes the window, and 11 doublings span it
// exactly, at every n.
import { defineCircuit, stages, words } from 'polylog-circuits'

export default defineCircuit({
  name: 'trailing-peak',
  inputs: (n) => ({ reading: words(n, 9999) }),
  build: ({ reading }, n) => ({
    peak: stages('doubling', 11, reading, (own, stage) => own.max(own.wire(n, (lane) => lane - 2 ** stage()))),
  }),
  reference: ({ reading }) => ({
    peak: reading.map((_, i) => Math.max(...reading.slice(Math.max(0, i - 2047), i + 1))),
  }),
  claims: ['nc.depth <= 1', 'nc.gates <= n'],
})
