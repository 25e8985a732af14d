// TRUE: 24 steps of the rule 30 automaton on a ring of n cells. The state never settles, but the problem asks for
// exactly 24 steps, each of constant depth.
import { bits, defineCircuit, repeat } from 'polylog-circuits'

const STEPS = 24

export default defineCircuit({
  name: 'cipher-rounds',
  inputs: (n) => ({ cells: bits(n) }),
  build({ cells }, n) {
    const size = Number(n)
    const after = repeat('step', STEPS, cells, (own) => {
      const [left, right] = [size - 1, 1].map((offset) => own.wire(n, (lane) => (lane + offset) % size))
      return left.xor(own.or(right))
    })
    return { after }
  },
  reference({ cells }, n) {
    let after = cells
    for (let step = 0; step < STEPS; step++) {
      after = after.map((own, i, row) => row[(i + n - 1) % n] !== (own || row[(i + 1) % n]))
    }
    return { after }
  },
  claims: ['nc.depth <= 1', 'nc.gates <= n'],
})
