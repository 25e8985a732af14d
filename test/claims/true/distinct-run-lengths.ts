// TRUE: how many different lengths the runs of a bit string have. Runs of k different lengths take k(k + 1)/2 lanes or
// more, so the count fits in √(2n).
import { bits, ceilDiv, defineCircuit, indices, last, lg, mark, scanMax, scanSum } from 'polylog-circuits'

export default defineCircuit({
  name: 'distinct-run-lengths',
  inputs: (n) => ({ x: bits(n) }),
  build({ x }, n) {
    const [digit, lane] = [x.toWords(), indices(n)]
    const start = scanMax({ value: lane.when(digit.ne(digit.wire(n, (i) => i - 1))).orElse(0) }).prefix
    const ends = digit.ne(digit.wire(n, (i) => i + 1))
    const occurs = mark(n, lane.sub(start).when(ends))
    return { kinds: last(scanSum({ value: occurs.toWords() }).prefix).fit(2n ** ceilDiv(lg(2n * n), 2n)) }
  },
  reference({ x }) {
    const runs = x.map(Number).join('').match(/0+|1+/g) ?? []
    return { kinds: new Set(runs.map((run) => run.length)).size }
  },
  claims: ['pram.time <= log n', 'pram.work <= n'],
})
