// FALSE: the depth after each bracket of a balanced string of n pairs, kept in a byte. Random strings nest only about
// √n deep. It overflows at n = 256: all the opening brackets first.
import { bits, defineCircuit, indices, scanSum } from 'polylog-circuits'

function depths(opens: readonly boolean[]) {
  let depth = 0
  return opens.map((isOpen) => (depth += isOpen ? 1 : -1))
}

export default defineCircuit({
  name: 'nesting-depth',
  inputs: (n) => ({ opens: bits(2n * n) }),
  build({ opens }, n) {
    const opened = scanSum({ value: opens.toWords() }).prefix
    const doubled = opened.mul(2)
    return { depth: doubled.sub(indices(2n * n).add(1)).fit(255) }
  },
  generate(n, random) {
    const walk = Array.from(random.permutation(2 * n), (place) => place < n)
    const heights = depths(walk)
    const cut = heights.indexOf(Math.min(...heights)) + 1
    return { opens: [...walk.slice(cut), ...walk.slice(0, cut)] }
  },
  refuse: ({ opens }) => (Math.min(...depths(opens)) === 0 && depths(opens).at(-1) === 0 ? undefined : 'unbalanced'),
  reference: ({ opens }) => ({ depth: depths(opens) }),
  claims: ['pram.time <= log n'],
})
