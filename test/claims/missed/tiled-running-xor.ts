// FALSE: a right running xor, by doubling within tiles of 65,536 bits, each of which then takes the carry of the last.
// The chain of tiles is linear, which the stated scales stop short of: time is 271 at 2^24, and 4,111 at 2^28.
import { bits, concat, defineCircuit, last, lg, smaller, stages, type Bits } from 'polylog-circuits'

const TILE = 65536n

function scanTile(tile: Bits) {
  return stages('doubling', lg(tile.length), tile, (own, stage) =>
    own.xor(own.wire(tile.length, (lane) => lane - 2 ** stage())),
  )
}

export default defineCircuit({
  name: 'tiled-running-xor',
  inputs: (n) => ({ x: bits(n) }),
  build({ x }, n) {
    const tiles = [scanTile(x.slice(0, smaller(n, TILE)))]
    for (let start = TILE; start < n; start += TILE) {
      tiles.push(scanTile(x.slice(start, smaller(n - start, TILE))).xor(last(tiles[tiles.length - 1])))
    }
    return { odd: concat(...tiles) }
  },
  reference({ x }) {
    let odd = false
    return { odd: x.map((bit) => (odd = odd !== bit)) }
  },
  scales: [2, 4, 8, 16],
  claims: ['pram.time <= log n'],
})
