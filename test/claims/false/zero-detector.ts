// FALSE: whether n bits are all zero, by a recursive tree of four levels of 8-input gates. The tree spans 4,096 lanes,
// so from n = 4,097 a 1 in the last lane goes unseen.
import { bits, ceilDiv, defineCircuit, resize, type Bits } from 'polylog-circuits'

function anyOf(x: Bits, levels: number): Bits {
  if (levels === 0 || x.length === 1n) return x.slice(0, 1)
  return anyOf(resize(x, 8n * ceilDiv(x.length, 8n)).any(8), levels - 1)
}

export default defineCircuit({
  name: 'zero-detector',
  inputs: (n) => ({ x: bits(n) }),
  build: ({ x }) => ({ zero: anyOf(x, 4).not() }),
  reference: ({ x }) => ({ zero: !x.includes(true) }),
  claims: ['nc.depth <= log n'],
})
