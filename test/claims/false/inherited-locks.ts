// FALSE: a folder is locked if it or an ancestor is, passed down one level a round. Random trees have height about
// e ln n, but a chain has n - 1: with only its root locked, it fails from n = 21.
import { bits, defineCircuit, lg, repeat, words } from 'polylog-circuits'

export default defineCircuit({
  name: 'inherited-locks',
  inputs: (n) => ({ parent: words(n, n - 1n), lock: bits(n) }),
  build: ({ parent, lock }, n) => ({ locked: repeat('level', 3n * lg(n) + 4n, lock, (own) => own.or(own.at(parent))) }),
  generate: (n, random) => ({
    parent: Array.from({ length: n }, (_, v) => (v === 0 ? 0 : random.below(v))),
    lock: Array.from({ length: n }, () => random.below(8) === 0),
  }),
  refuse: ({ parent }) => (parent.every((up, v) => up <= v) ? undefined : 'a parent comes after its child'),
  reference({ parent, lock }) {
    const locked = [...lock]
    parent.forEach((up, v) => (locked[v] ||= locked[up]))
    return { locked }
  },
  claims: ['pram.time <= log n'],
})
