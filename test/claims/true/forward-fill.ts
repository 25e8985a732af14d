// TRUE: carries the latest nonzero byte forward, by a running maximum of lane · 256 + byte. It is the byte that sits in
// the fixed field, and the lane above it has all the room it needs, so the packing holds at every n.
import { defineCircuit, indices, scanMax, select, words } from 'polylog-circuits'

export default defineCircuit({
  name: 'forward-fill',
  inputs: (n) => ({ x: words(n, 255) }),
  build({ x }, n) {
    const packed = select(x.gt(0), indices(n).mul(256).add(x), 0)
    return { latest: scanMax({ value: packed }).prefix.mod(256) }
  },
  reference({ x }) {
    let latest = 0
    return { latest: x.map((byte) => (latest = byte || latest)) }
  },
  claims: ['pram.time <= log n', 'pram.work <= n'],
})
