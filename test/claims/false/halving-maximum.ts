// FALSE, of a right circuit: the maximum, by halving while the length is even and comparing all pairs of what is left.
// That is linear work at a power of two, but at an odd n nothing is halved, and the work is n².
import { defineCircuit, words } from 'polylog-circuits'

export default defineCircuit({
  name: 'halving-maximum',
  inputs: (n) => ({ x: words(n, 999) }),
  build({ x }) {
    while (x.length % 2n === 0n) x = x.greatest(2)
    const size = Number(x.length)
    const own = x.wire(x.length ** 2n, (lane) => Math.floor(lane / size))
    const rival = x.wire(x.length ** 2n, (lane) => lane % size)
    return { most: x.when(own.ge(rival).all(x.length)).least() }
  },
  reference: ({ x }) => ({ most: Math.max(...x) }),
  claims: ['pram.work <= n'],
})
