// TRUE: whether one n-bit number is below another, lowest bit first. A tree merges (less, equal) of adjacent stretches,
// and the padding to a power of two at most doubles its size.
import { bits, defineCircuit, lg, resize } from 'polylog-circuits'

export default defineCircuit({
  name: 'tree-comparator',
  inputs: (n) => ({ a: bits(n), b: bits(n) }),
  build({ a, b }, n) {
    let less = resize(a.not().and(b), 2n ** lg(n))
    let equal = resize(a.xor(b), 2n ** lg(n)).not()
    for (let half = less.length / 2n; half > 0n; half /= 2n) {
      less = less.slice(1, half, 2).or(equal.slice(1, half, 2).and(less.slice(0, half, 2)))
      equal = equal.all(2)
    }
    return { less }
  },
  reference({ a, b }) {
    const top = a.findLastIndex((bit, i) => bit !== b[i])
    return { less: top >= 0 && b[top] }
  },
  claims: ['nc.depth <= log n', 'nc.gates <= n'],
})
