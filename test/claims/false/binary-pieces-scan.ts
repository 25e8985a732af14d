// FALSE: a right running minimum. The list is cut into powers of two, and each piece takes in the last one's result
// before its own scan. So the scans run in series, for log² n: time is 40 at 2^40, and 819 at 2^40 − 1.
import { concat, defineCircuit, last, lg, stages, words, type Words } from 'polylog-circuits'

export default defineCircuit({
  name: 'binary-pieces-scan',
  inputs: (n) => ({ x: words(n, 99) }),
  build({ x }, n) {
    const pieces: Words[] = []
    for (let start = 0n; start < n;) {
      const size = 2n ** (lg(n - start + 1n) - 1n)
      const piece = x.slice(start, size)
      const seeded = start === 0n ? piece : piece.min(last(pieces[pieces.length - 1]))
      pieces.push(stages('scan', lg(size), seeded, (own, stage) => own.min(own.wire(size, (i) => i - 2 ** stage()))))
      start += size
    }
    return { least: concat(...pieces) }
  },
  reference({ x }) {
    let least = Infinity
    return { least: x.map((word) => (least = Math.min(least, word))) }
  },
  claims: ['pram.time <= log n'],
})
