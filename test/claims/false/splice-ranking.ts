// FALSE: list ranking by recursion, which splices out each node numbered below both neighbours, 4 lg n levels deep.
// A third go only if the numbering is random; in order, one does. Wrong at n = 23: the list 22, 21, … 0.
import { defineCircuit, indices, lg, scatterMin, select, words, type Words } from 'polylog-circuits'

function ranks(next: Words, weight: Words, levels: bigint): Words {
  if (levels === 0n) return weight
  const [n, self] = [next.length, indices(next.length)]
  const after = next.at(next)
  const goes = next.isSome().and(self.lt(next.when(after.isSome())), self.lt(scatterMin(n, next, self)))
  const longer = select(goes.at(next), weight.add(weight.at(next)), weight).fit(n)
  const inner = ranks(select(goes.at(next), after, next).when(goes.not()), longer, levels - 1n)
  return select(goes, weight.add(inner.at(next)), inner).fit(n)
}

export default defineCircuit({
  name: 'splice-ranking',
  inputs: (n) => ({ next: words(n, n - 1n) }),
  build: ({ next }, n) => ({ rank: ranks(next, next.isSome().toWords(), 4n * lg(n)) }),
  generate(n, random) {
    const order = random.permutation(n)
    const next = Array<number>(n)
    order.forEach((node, place) => (next[node] = order[place + 1] ?? -1))
    return { next }
  },
  check: ({ rank }, { next }) => next.every((to, node) => rank[node] === (to < 0 ? 0 : rank[to] + 1)),
  scales: [16, 32, 64, 128],
  claims: ['pram.time <= log n'],
})
