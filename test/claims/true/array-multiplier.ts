// TRUE: the carry-save array multiplier, lowest bit first. Each of its 2n rows adds a partial product with no carry
// chain and shifts out one bit of the product, which has 2n bits.
import { bits, concat, defineCircuit, indices, repeat, type Bits } from 'polylog-circuits'

const valueOf = (digits: readonly boolean[]) => digits.reduceRight((sum, bit) => 2n * sum + BigInt(bit), 0n)
const down = (v: Bits) => v.wire(v.length, (lane) => lane + 1)

export default defineCircuit({
  name: 'array-multiplier',
  inputs: (n) => ({ a: bits(n), b: bits(n) }),
  build({ a, b }, n) {
    const zero = indices(n).isNone()
    const start = { sum: zero, carry: zero, rest: b, product: concat(zero, zero) }
    const { product } = repeat('row', 2n * n, start, ({ sum, carry, rest, product }) => {
      const partial = a.and(rest.slice(0, 1))
      const total = sum.xor(carry).xor(partial)
      return {
        sum: down(total),
        carry: sum.and(carry).or(partial.and(sum.or(carry))),
        rest: down(rest),
        product: concat(product.slice(1, 2n * n - 1n), total.slice(0, 1)),
      }
    })
    return { product }
  },
  check: ({ product }, { a, b }) => valueOf(product) === valueOf(a) * valueOf(b),
  sizes: [1, 2, 3, 4, 5, 8, 13, 32, 64],
  claims: ['nc.depth <= n', 'nc.gates <= n^2'],
})
