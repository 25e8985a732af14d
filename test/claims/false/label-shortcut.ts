// FALSE: components of an edge list. Each vertex takes its neighbours' least label, then its label's label, for 3 lg n
// rounds. No root is hooked, so a label may creep along. Wrong at n = 14: the path 0, n − 1, n − 2, … 1.
import { concat, defineCircuit, indices, lg, repeat, scatterMin, words } from 'polylog-circuits'

export default defineCircuit({
  name: 'label-shortcut',
  inputs: (n) => ({ u: words(2n * n, n - 1n), v: words(2n * n, n - 1n) }),
  build({ u, v }, n) {
    const [from, to] = [concat(u, v), concat(v, u)]
    const label = repeat('spread', 3n * lg(n), indices(n), (label) => {
      const least = label.min(scatterMin(n, to, label.at(from)))
      return least.at(least)
    })
    return { label }
  },
  reference({ u, v }, n) {
    const parent = Array.from({ length: n }, (_, i) => i)
    const find = (i: number): number => (parent[i] === i ? i : (parent[i] = find(parent[i])))
    u.forEach((end, edge) => {
      const [a, b] = [find(end), find(v[edge])]
      parent[Math.max(a, b)] = Math.min(a, b)
    })
    return { label: parent.map((_, i) => find(i)) }
  },
  claims: ['pram.time <= log n'],
})
