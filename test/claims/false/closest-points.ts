// FALSE: the least taxicab distance among n points, comparing each with the next 15 in order of x. That lemma is for a
// strip in order of y. At n = 17, take x = 0, 1, … 16 and y = 0, 100, … 1500, 0: it gives 101 for 16.
import { concat, defineCircuit, sort, words, type Words } from 'polylog-circuits'

const gap = (a: Words, b: Words) => a.sub(b).orElse(b.sub(a))

export default defineCircuit({
  name: 'closest-points',
  smallest: 2,
  inputs: (n) => ({ x: words(n, 1_000_000), y: words(n, 1_000_000) }),
  build({ x, y }, n) {
    const { order } = sort({ key: x, tie: y })
    const [xs, ys] = [x.at(order), y.at(order)]
    const apart = (v: Words, k: number) =>
      gap(
        v,
        v.wire(n, (lane) => lane + k),
      )
    const distances = Array.from({ length: 15 }, (_, k) => apart(xs, k + 1).add(apart(ys, k + 1)))
    return { least: concat(...distances).least() }
  },
  reference({ x, y }, n) {
    let least = Infinity
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < i; j++) least = Math.min(least, Math.abs(x[i] - x[j]) + Math.abs(y[i] - y[j]))
    }
    return { least }
  },
  claims: ['pram.work <= n log n'],
})
