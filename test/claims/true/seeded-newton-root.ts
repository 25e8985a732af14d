// TRUE: ⌊√x⌋ by Newton's iteration, from a power of two that is above the root by a factor of 2 at most. After k rounds
// the relative error is at most 2^(−2^k), so lg lg n + 1 rounds are enough.
import { defineCircuit, lg, repeat, words, type Words } from 'polylog-circuits'

export default defineCircuit({
  name: 'seeded-newton-root',
  inputs: (n) => ({ x: words(1, n) }),
  build({ x }, n) {
    const seed = x.lookup(2n * n, (word) => 2 ** Math.ceil(word.toString(2).length / 2))
    const improve = (guess: Words) => guess.min(guess.add(x.div(guess)).div(2))
    return { root: repeat('improve', lg(lg(n) + 2n) + 1n, seed, improve) }
  },
  reference: ({ x }) => ({ root: Math.floor(Math.sqrt(x[0])) }),
  claims: ['pram.time <= log log n'],
})
