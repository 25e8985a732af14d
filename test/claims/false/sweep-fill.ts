// FALSE: the pixels joined to the top left corner of an n × n image, by 4 lg n passes that each fill straight runs in
// four directions. A pass goes round only a few bends. Wrong at n = 22: a diagonal staircase one pixel wide.
import { bits, defineCircuit, lg, repeat, resize, stages, type Bits } from 'polylog-circuits'

export default defineCircuit({
  name: 'sweep-fill',
  inputs: (n) => ({ open: bits(n * n) }),
  build({ open }, n) {
    const size = Number(n)
    const shift = (v: Bits, down: number, right: number, far: () => number) =>
      v.wire(n * n, (lane) => {
        const column = (lane % size) - right * far()
        return column < 0 || column >= size ? -1 : lane - (down * size + right) * far()
      })
    const sweep = (wet: Bits, down: number, right: number) =>
      stages('run', lg(n), { wet, clear: open }, ({ wet, clear }, stage) => ({
        wet: wet.or(clear.and(shift(wet, down, right, () => 2 ** stage()))),
        clear: clear.and(shift(clear, down, right, () => 2 ** stage())),
      })).wet
    const pass = (wet: Bits) => [1, -1].reduce((wet, way) => sweep(sweep(wet, 0, way), way, 0), wet)
    return { wet: repeat('pass', 4n * lg(n), resize(open.slice(0, 1), n * n), pass) }
  },
  reference({ open }, n) {
    const wet = new Set(open[0] ? [0] : [])
    const around = (p: number) => [p - n, p + n, p % n ? p - 1 : p, (p + 1) % n ? p + 1 : p]
    for (const p of wet) for (const q of around(p)) if (open[q]) wet.add(q)
    return { wet: open.map((_, p) => wet.has(p)) }
  },
  claims: ['ac.depth <= log^2 n'],
})
