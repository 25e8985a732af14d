// FALSE: for each day, how many days in a row the price has risen, passed on by one lane a round. Streaks are short in
// random data, but 0, 1, 2, … needs n - 1 rounds, and fails from n = 16.
import { defineCircuit, filled, lg, previous, repeat, select, words } from 'polylog-circuits'

export default defineCircuit({
  name: 'rising-streaks',
  inputs: (n) => ({ price: words(n, n) }),
  build({ price }, n) {
    const rose = price.gt(previous(price))
    const streak = repeat('extend', 2n * lg(n) + 6n, filled(n, 0, n), (days) => select(rose, previous(days).add(1), 0))
    return { streak }
  },
  reference({ price }) {
    let days = 0
    return { streak: price.map((today, i) => (days = today > price[i - 1] ? days + 1 : 0)) }
  },
  claims: ['pram.time <= log n'],
})
