// TRUE: the least member of each cycle of a permutation. After k doublings a lane has seen 2^k members, and no cycle
// has more than n.
import { defineCircuit, indices, lg, repeat, words } from 'polylog-circuits'

export default defineCircuit({
  name: 'cycle-leaders',
  inputs: (n) => ({ to: words(n, n - 1n) }),
  build({ to }, n) {
    const { leader } = repeat('double', lg(n), { to, leader: indices(n) }, ({ to, leader }) => ({
      to: to.at(to),
      leader: leader.min(leader.at(to)),
    }))
    return { leader }
  },
  generate: (n, random) => ({ to: [...random.permutation(n)] }),
  refuse: ({ to }, n) => (new Set(to).size === n && !to.includes(-1) ? undefined : 'not a permutation'),
  reference({ to }) {
    const leader = to.map(() => -1)
    for (const start of to.keys()) for (let i = start; leader[i] < 0; i = to[i]) leader[i] = start
    return { leader }
  },
  claims: ['pram.time <= log n', 'pram.work <= n log n'],
})
