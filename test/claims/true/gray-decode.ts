// TRUE: decodes n Gray codes up to n, by XOR with shifts of 1, 2, 4, … places. A word has lg(n + 1) digits, so
// lg lg(n + 1) shifts are exactly enough.
import { defineCircuit, lg, words } from 'polylog-circuits'

const decode = (code: number): number => (code === 0 ? 0 : code ^ decode(code >> 1))

export default defineCircuit({
  name: 'gray-decode',
  inputs: (n) => ({ code: words(n, n) }),
  build({ code }, n) {
    let value = code
    for (let shift = 1n; shift < lg(n + 1n); shift *= 2n) value = value.bitXor(value.div(1n << shift))
    return { value }
  },
  reference: ({ code }) => ({ value: code.map(decode) }),
  claims: ['pram.time <= log log n', 'pram.work <= n log log n'],
})
