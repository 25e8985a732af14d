// TRUE: the work-efficient scan: add pairs, scan the half-length list, and fill in the even lanes. The lengths halve,
// so the work is linear, and no total passes 9n.
import { ceilDiv, defineCircuit, interleave, previous, resize, words, type Words } from 'polylog-circuits'

function scan(x: Words, bound: bigint): Words {
  if (x.length === 1n) return x
  const half = ceilDiv(x.length, 2n)
  const padded = resize(x, 2n * half).orElse(0)
  const [even, odd] = [padded.slice(0, half, 2), padded.slice(1, half, 2)]
  const pairs = scan(even.add(odd), bound)
  return resize(interleave(previous(pairs).orElse(0).add(even), pairs), x.length).fit(bound)
}

export default defineCircuit({
  name: 'pairing-scan',
  inputs: (n) => ({ x: words(n, 9) }),
  build: ({ x }, n) => ({ sums: scan(x, 9n * n) }),
  reference({ x }) {
    let total = 0
    return { sums: x.map((digit) => (total += digit)) }
  },
  scales: [30, 60, 120, 240, 480],
  claims: ['pram.time <= log n', 'pram.work <= n'],
})
