// TRUE: the ten best distinct scores, by taking the maximum and striking it out ten times. The problem asks for ten
// whatever n is, and each maximum has constant depth.
import { concat, defineCircuit, words, type Words } from 'polylog-circuits'

export default defineCircuit({
  name: 'leader-board',
  inputs: (n) => ({ score: words(n, n) }),
  build({ score }) {
    const best: Words[] = []
    for (let place = 0; place < 10; place++) {
      best.push(score.greatest())
      score = score.when(score.ne(best[place]))
    }
    return { best: concat(...best) }
  },
  reference: ({ score }) => ({ best: [...new Set(score)].sort((a, b) => b - a).slice(0, 10) }),
  claims: ['ac.depth <= 1'],
})
