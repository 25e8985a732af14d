// TRUE: a Kogge-Stone adder of n-bit numbers, low digit first. It needs lg n stages, and the eight to spare change
// neither the sum nor the order of the depth.
import { bits, defineCircuit, lg, previous, stages, type Bits } from 'polylog-circuits'

export default defineCircuit({
  name: 'lookahead-adder',
  inputs: (n) => ({ a: bits(n), b: bits(n) }),
  build({ a, b }, n) {
    const differ = a.xor(b)
    const start = { makes: a.and(b), passes: differ }
    const { makes } = stages('doubling', lg(n) + 8n, start, ({ makes, passes }, stage) => {
      const lower = (v: Bits) => v.wire(n, (lane) => lane - 2 ** stage())
      return { makes: makes.or(passes.and(lower(makes))), passes: passes.and(lower(passes)) }
    })
    return { sum: differ.xor(previous(makes)) }
  },
  reference({ a, b }) {
    let total = 0
    return { sum: a.map((digit, i) => (total = (total >> 1) + Number(digit) + Number(b[i])) % 2 === 1) }
  },
  claims: ['nc.depth <= log n', 'nc.gates <= n log n'],
})
