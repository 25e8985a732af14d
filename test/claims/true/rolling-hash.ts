// TRUE: a polynomial hash mod 10,007, by Estrin's scheme. Every level reduces mod p, so words keep a fixed width, and
// the levels halve in length.
import { defineCircuit, lg, resize, words } from 'polylog-circuits'

const [P, BASE] = [10007, 257]

export default defineCircuit({
  name: 'rolling-hash',
  inputs: (n) => ({ text: words(n, 255) }),
  build({ text }, n) {
    let level = resize(text, 2n ** lg(n)).orElse(0)
    for (let power = BASE; level.length > 1n; power = (power * power) % P) {
      const [even, odd] = [0, 1].map((start) => level.slice(start, level.length / 2n, 2))
      level = even.add(odd.mul(power)).mod(P)
    }
    return { hash: level }
  },
  reference: ({ text }) => ({ hash: text.reduceRight((hash, byte) => (hash * BASE + byte) % P, 0) }),
  claims: ['nc.depth <= log n', 'nc.gates <= n'],
})
