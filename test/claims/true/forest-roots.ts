// TRUE: the root of each node in a forest whose parents come first. Three plain steps up are a pre-pass that need not
// finish; they leave pointers that span 4 levels, and lg⌈n/4⌉ jumps then span n.
import { ceilDiv, defineCircuit, lg, repeat, words } from 'polylog-circuits'

export default defineCircuit({
  name: 'forest-roots',
  inputs: (n) => ({ parent: words(n, n - 1n) }),
  build({ parent }, n) {
    const near = repeat('climb', 3, parent, (up) => parent.at(up))
    return { root: repeat('jump', lg(ceilDiv(n, 4n)), near, (up) => up.at(up)) }
  },
  generate(n, random) {
    const span = 1 + random.below(n)
    return { parent: Array.from({ length: n }, (_, v) => Math.max(0, v - 1 - random.below(span))) }
  },
  refuse: ({ parent }) => (parent.every((up, v) => up <= v) ? undefined : 'a parent comes after its child'),
  reference({ parent }) {
    const root = [...parent]
    parent.forEach((up, v) => (root[v] = root[up]))
    return { root }
  },
  claims: ['pram.time <= log n', 'pram.work <= n log n'],
})
