// TRUE: n inverses mod 251, as x^249 by squaring and multiplying. The exponent has eight binary digits whatever n is,
// so eight rounds are enough. Zero goes to zero.
import { defineCircuit, filled, repeat, select, words } from 'polylog-circuits'

const P = 251

export default defineCircuit({
  name: 'fermat-inverse',
  inputs: (n) => ({ x: words(n, P - 1) }),
  build({ x }, n) {
    const start = { power: filled(n, 1, P - 1), base: x, rest: filled(1, P - 2, P) }
    const { power } = repeat('digit', 8, start, ({ power, base, rest }) => ({
      power: select(rest.mod(2).eq(1), power.mul(base).mod(P), power),
      base: base.mul(base).mod(P),
      rest: rest.div(2),
    }))
    return { inverse: power }
  },
  check: ({ inverse }, { x }) => x.every((word, i) => (word === 0 ? inverse[i] === 0 : (word * inverse[i]) % P === 1)),
  claims: ['nc.depth <= 1', 'nc.gates <= n'],
})
