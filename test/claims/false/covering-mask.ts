// FALSE: the least all-ones mask that covers each number up to n, by smearing its top bit down. Four shifts fill only
// 16 places, so 65,536 gives 131,070 for 131,071, at n = 65,536.
import { defineCircuit, words, type Words } from 'polylog-circuits'

const bitOr = (a: Words, b: Words) => a.bitXor(b).bitXor(a.bitAnd(b))

export default defineCircuit({
  name: 'covering-mask',
  inputs: (n) => ({ x: words(n, n) }),
  build({ x }) {
    let mask = x
    for (const shift of [1, 2, 4, 8]) mask = bitOr(mask, mask.div(2 ** shift))
    return { mask }
  },
  reference: ({ x }) => ({ mask: x.map((value) => 2 ** (32 - Math.clz32(value)) - 1) }),
  claims: ['nc.depth <= 1'],
})
