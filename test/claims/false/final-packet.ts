// FALSE: the greatest byte of the last packet, when a stream is cut into packets of 188. The last is taken to hold
// n mod 188 bytes, so it is empty when it should be full: wrong on every input at n = 188, 376, …
import { defineCircuit, words } from 'polylog-circuits'

const PACKET = 188

export default defineCircuit({
  name: 'final-packet',
  inputs: (n) => ({ stream: words(n, 255) }),
  build({ stream }, n) {
    const start = n - (n % BigInt(PACKET))
    return { peak: stream.wire(PACKET, (lane) => Number(start) + lane).greatest() }
  },
  reference({ stream }) {
    let packet = stream
    while (packet.length > PACKET) packet = packet.slice(PACKET)
    return { peak: Math.max(...packet) }
  },
  claims: ['nc.depth <= 1'],
})
