// TRUE: running OR in constant depth, by blocks of about √n. A lane looks at the earlier lanes of its block and at the
// ORs of the earlier blocks, so it needs O(√n) wires.
import { bits, ceilDiv, defineCircuit, lg, previous, resize, type Bits } from 'polylog-circuits'

/** Each lane is the OR of its group of `width` lanes, up to itself. */
function runningOr(x: Bits, width: bigint) {
  const size = Number(width)
  const seen = x.wire(x.length * width, (lane) => {
    const [own, back] = [Math.floor(lane / size), lane % size]
    return back <= own % size ? own - back : -1
  })
  return seen.any(width)
}

export default defineCircuit({
  name: 'block-prefix-or',
  inputs: (n) => ({ x: bits(n) }),
  build({ x }, n) {
    const side = 2n ** ceilDiv(lg(n), 2n)
    const before = previous(runningOr(resize(x, side * side).any(side), side))
    return { seen: runningOr(x, side).or(before.wire(n, (lane) => Math.floor(lane / Number(side)))) }
  },
  reference({ x }) {
    let seen = false
    return { seen: x.map((bit) => (seen ||= bit)) }
  },
  claims: ['ac.depth <= 1', 'ac.wires <= n^(3/2)'],
})
