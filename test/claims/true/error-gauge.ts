// TRUE: the running count of errors, on a gauge that sticks at 4,095. Saturating addition is associative, so doubling
// is right at every n with words of 12 digits.
import { bits, defineCircuit, lg, stages } from 'polylog-circuits'

const FULL = 4095

export default defineCircuit({
  name: 'error-gauge',
  inputs: (n) => ({ error: bits(n) }),
  build({ error }, n) {
    const gauge = stages('doubling', lg(n), error.toWords().fit(FULL), (own, stage) => {
      const earlier = own.wire(n, (lane) => lane - 2 ** stage())
      return own.add(earlier.orElse(0)).min(FULL)
    })
    return { gauge }
  },
  reference({ error }) {
    let count = 0
    return { gauge: error.map((bit) => (count = Math.min(FULL, count + Number(bit)))) }
  },
  claims: ['nc.depth <= log n', 'nc.gates <= n log n'],
})
