// FALSE: adds two vectors mod p by one conditional subtraction. The test should be "at least p", so a sum of exactly p
// is left unreduced: at n = 1, a = [1] and b = [998,244,352].
import { defineCircuit, select, words } from 'polylog-circuits'

const P = 998_244_353

export default defineCircuit({
  name: 'residue-addition',
  inputs: (n) => ({ a: words(n, P - 1), b: words(n, P - 1) }),
  build({ a, b }) {
    const sum = a.add(b)
    return { sum: select(sum.gt(P), sum.sub(P), sum) }
  },
  reference: ({ a, b }) => ({ sum: a.map((value, i) => (value + b[i]) % P) }),
  claims: ['nc.depth <= 1'],
})
