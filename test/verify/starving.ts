// A loop that an answer depends on is given too few copies, and the cost that results is claimed. The budgets are
// generous, so that nearly all these circuits are right on every sample.
import { expect, test } from 'vitest'
import { lg, verify } from '../../index.ts'

/** The circuit as if its author had typed this budget for the loops of that name. */
function starved(circuit, name, budget) {
  function build(inputs, n, options) {
    const outputs = circuit.build(inputs, n, options)
    const banks = new Set(Object.values(outputs).map(({ signal }) => signal.bank))
    for (const bank of banks) {
      for (const other of [...(bank?.inputs.map((input) => input.bank) ?? []), ...(bank?.op.body?.banks ?? [])])
        banks.add(other)
      if (bank?.op.kind === 'loop' && bank.module.name.split('#')[0] === name) {
        Object.assign(bank.op, { budget: budget(n), isMeasured: false })
      }
    }
    return outputs
  }
  return { ...circuit, build }
}

export const constant = () => 32n
export const logLog = (n) => 4n * lg(lg(n)) + 12n

/** With a constant budget, and with one of the next lower order. */
export function testStarving(circuit, loop: string, fixed: Starving, lower: Starving, measure = 'pram.time') {
  test.each<[string, ...Starving]>([
    ['constant', ...fixed],
    ['lower', ...lower],
  ])(`${circuit.name}: ${loop} on a %s budget`, async (_, budget, bound) => {
    const { claims } = await verify(starved(circuit, loop, budget), {
      claims: [`${measure} <= ${bound}`],
      effort: 'quick',
    })
    expect(claims[0].structure!.verdict).toBe('supported')
    expect(claims[0].verdict).not.toBe('supported')
  })
}

type Starving = [budget: (n: bigint) => bigint, cost: string]
