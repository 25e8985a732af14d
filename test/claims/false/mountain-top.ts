// FALSE: ternary search for the top of a list that rises and then falls. A step keeps two thirds, so it takes
// 1.71 lg n steps, not lg n + 8. With the top in the last lane, it fails from n = 27,309.
import { defineCircuit, filled, lg, repeat, select, words } from 'polylog-circuits'

export default defineCircuit({
  name: 'mountain-top',
  inputs: (n) => ({ height: words(n, n) }),
  build({ height }, n) {
    const whole = { low: filled(1, 0, n), high: filled(1, n - 1n, n) }
    const { low } = repeat('narrow', lg(n) + 8n, whole, ({ low, high }) => {
      const third = high.sub(low).div(3)
      const [left, right] = [low.add(third), high.sub(third)]
      const rises = height.at(left).lt(height.at(right))
      return { low: select(rises, left.add(1), low), high: select(rises.or(low.eq(high)), high, right.sub(1)) }
    })
    return { top: low }
  },
  generate(n, random) {
    const top = random.below(n)
    return { height: Array.from({ length: n }, (_, i) => n - Math.abs(i - top)) }
  },
  reference: ({ height }) => ({ top: height.indexOf(Math.max(...height)) }),
  claims: ['pram.time <= log n'],
})
