// FALSE: ⌊√x⌋ by Heron's iteration from x itself, in lg lg n + 4 rounds. Convergence is quadratic only near the root;
// until then a round merely halves the guess, so the need is about (lg n)/2. Wrong at n = 3,135: x = n gives 56.
import { defineCircuit, lg, repeat, words } from 'polylog-circuits'

export default defineCircuit({
  name: 'heron-root',
  inputs: (n) => ({ x: words(1, n) }),
  build: ({ x }, n) => ({
    root: repeat('improve', lg(lg(n) + 1n) + 4n, x, (guess) => guess.min(guess.add(x.div(guess)).div(2))),
  }),
  reference: ({ x }) => ({ root: Math.floor(Math.sqrt(x[0])) }),
  claims: ['pram.time <= log log n'],
})
