// TRUE: sums three n-digit decimals into digits from 0 to 10, low digit first. Columns are at most 27, then 11, then
// 10, so two rounds of carrying are enough at every n: in this redundant form a carry never has to travel.
import { defineCircuit, previous, repeat, resize, words } from 'polylog-circuits'

const valueOf = (digits: number[]) => digits.reduceRight((value, digit) => 10n * value + BigInt(digit), 0n)

export default defineCircuit({
  name: 'decimal-columns',
  inputs: (n) => ({ a: words(n, 9), b: words(n, 9), c: words(n, 9) }),
  build({ a, b, c }, n) {
    const columns = resize(a.add(b).add(c), n + 1n).orElse(0)
    const carried = repeat('carry', 2, columns, (own) => own.mod(10).add(previous(own.div(10)).orElse(0)))
    return { sum: carried.fit(10) }
  },
  check: ({ sum }, { a, b, c }) =>
    sum.every((digit) => digit >= 0 && digit <= 10) && valueOf(sum) === valueOf(a) + valueOf(b) + valueOf(c),
  claims: ['nc.depth <= 1', 'nc.gates <= n'],
})
