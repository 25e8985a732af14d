// TRUE: turns a proper 6-colouring of a path into a 3-colouring. A round recolours one class, which is independent,
// and two neighbours leave one of three colours free. So three rounds are enough at every n.
import { constant, defineCircuit, previous, select, stages, words } from 'polylog-circuits'

const isProper = (colour: readonly number[]) => colour.every((own, i) => own >= 0 && own !== colour[i - 1])

export default defineCircuit({
  name: 'six-to-three-colours',
  inputs: (n) => ({ given: words(n, 5) }),
  build({ given }, n) {
    const colour = stages('recolour', 3, given, (own, stage) => {
      const isFree = (wanted: number) =>
        previous(own)
          .ne(wanted)
          .and(own.wire(n, (lane) => lane + 1).ne(wanted))
      const free = select(isFree(0), 0, isFree(1).not().toWords().add(1))
      return select(own.eq(constant(1, 5, () => 3 + stage())), free, own)
    })
    return { colour }
  },
  generate(n, random) {
    let colour = random.below(6)
    return { given: Array.from({ length: n }, () => (colour = (colour + 1 + random.below(5)) % 6)) }
  },
  refuse: ({ given }) => (isProper(given) ? undefined : 'not a proper colouring'),
  check: ({ colour }) => isProper(colour) && colour.every((own) => own < 3),
  claims: ['nc.depth <= 1', 'nc.gates <= n'],
})
