// FALSE: the first marked lane at or after each lane, or none, by a suffix minimum in which 9,999 stands for infinity.
// From n = 10,000 that is a real lane: with only the last lane marked, every answer is none.
import { bits, defineCircuit, indices, lg, select, stages } from 'polylog-circuits'

const INFINITY = 9999

export default defineCircuit({
  name: 'next-station',
  inputs: (n) => ({ station: bits(n) }),
  build({ station }, n) {
    const nearest = stages('doubling', lg(n), select(station, indices(n), INFINITY), (own, stage) =>
      own.min(own.wire(n, (lane) => lane + 2 ** stage())),
    )
    return { next: nearest.when(nearest.ne(INFINITY)) }
  },
  reference: ({ station }) => ({ next: station.map((_, i) => station.indexOf(true, i)) }),
  claims: ['ac.depth <= log n'],
})
