// FALSE: the first lane with the least price, by one minimum over price · 4096 + lane. From n = 4,097 the lane spills
// into the price: with a 0 in the last lane and 9 elsewhere, the answer is 0.
import { defineCircuit, indices, words } from 'polylog-circuits'

const SHIFT = 4096

export default defineCircuit({
  name: 'cheapest-offer',
  inputs: (n) => ({ price: words(n, 999) }),
  build({ price }, n) {
    const packed = price.mul(SHIFT).add(indices(n))
    return { lane: packed.least().mod(SHIFT) }
  },
  reference: ({ price }) => ({ lane: price.indexOf(Math.min(...price)) }),
  claims: ['ac.depth <= 1'],
})
