// TRUE: the remainder mod 7 of every prefix of a decimal number, by Sklansky's scan as a plain recursion. Each of the
// lg n levels updates half of the lanes, with words of fixed width.
import { ceilDiv, concat, constant, defineCircuit, last, words, type Words } from 'polylog-circuits'

function remainders(digits: Words): Words {
  if (digits.length === 1n) return digits.mod(7)
  const half = ceilDiv(digits.length, 2n)
  const [left, right] = [remainders(digits.slice(0, half)), remainders(digits.slice(half, digits.length - half))]
  const shift = constant(right.length, 6, (lane) => 10 ** ((lane + 1) % 6) % 7)
  return concat(left, last(left).mul(shift).add(right).mod(7))
}

export default defineCircuit({
  name: 'sklansky-states',
  inputs: (n) => ({ digits: words(n, 9) }),
  build: ({ digits }) => ({ rest: remainders(digits) }),
  reference({ digits }) {
    let rest = 0
    return { rest: digits.map((digit) => (rest = (10 * rest + digit) % 7)) }
  },
  sizes: [1, 2, 3, 5, 8, 13, 32, 100],
  scales: [1, 2, 4, 8],
  claims: ['pram.time <= log n'],
})
