// TRUE: the minimum by Valiant's schedule. With m keys left, all pairs are compared in groups of about n/m, which takes
// O(n) comparisons and squares n/m. So there are about lg lg n levels, at every n.
import { ceilDiv, defineCircuit, resize, smaller, words, type Words } from 'polylog-circuits'

function winners(keys: Words, group: bigint) {
  const [size, count] = [Number(group), ceilDiv(keys.length, group) * group]
  const padded = resize(keys, count)
  const own = padded.wire(count * group, (lane) => Math.floor(lane / size))
  const rival = padded.wire(count * group, (lane) => Math.floor(lane / size ** 2) * size + (lane % size))
  return padded.when(own.le(rival).all(group)).greatest(group)
}

export default defineCircuit({
  name: 'valiant-minimum',
  inputs: (n) => ({ x: words(n, n) }),
  build({ x }) {
    let keys = x
    for (let group = 2n; keys.length > 1n; group *= group) keys = winners(keys, smaller(group, keys.length))
    return { least: keys }
  },
  reference: ({ x }) => ({ least: x.reduce((a, b) => Math.min(a, b)) }),
  claims: ['pram.time <= log log n', 'pram.work <= n log log n'],
})
