// TRUE: the periodic balanced network of Dowd, Perl, Rudolph and Saks: lg n equal blocks of lg n stages sort any list.
// A partner past the end reads as none, which acts as padding with the greatest key.
import { constant, defineCircuit, lg, repeat, select, stages, words, type Words } from 'polylog-circuits'

export default defineCircuit({
  name: 'periodic-sort',
  inputs: (n) => ({ keys: words(n, n) }),
  build({ keys }, n) {
    const block = (start: Words) =>
      stages('mirror', lg(n), start, (own, stage) => {
        const partner = (lane: number) => lane ^ (2 ** (Number(lg(n)) - stage()) - 1)
        const other = own.wire(n, partner)
        return select(constant(n, 1, (lane) => Number(lane < partner(lane))).eq(1), own.min(other), own.max(other))
      })
    return { sorted: repeat('block', lg(n), keys, block) }
  },
  reference: ({ keys }) => ({ sorted: keys.toSorted((a, b) => a - b) }),
  claims: ['pram.time <= log^2 n', 'pram.work <= n log^2 n'],
})
