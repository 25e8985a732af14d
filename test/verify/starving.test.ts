// Each loop that an answer depends on is given too few copies, and the cost that results is claimed. The budgets are
// generous, so that nearly all these circuits are right on every sample.
import { describe, expect, test } from 'vitest'
import * as library from '../../index.ts'
import { loadCircuitFile } from '../../src/node/circuits/load-file.ts'

const { kaoDfs, lg, planarDfs, verify } = library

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

const example = (name) => loadCircuitFile(`examples/${name}.ts`, library)
type Starving = [budget: (n: bigint) => bigint, cost: string]

const constant = () => 32n
const logLog = (n) => 4n * lg(lg(n)) + 12n

const LOOPS: [string, unknown, string, Starving, Starving, string?][] = [
  ['prefix-sums', await example('prefix-sums'), 'doubling', [constant, '1'], [logLog, 'log log n']],
  ['list-ranking', await example('list-ranking'), 'jump', [constant, '1'], [logLog, 'log log n']],
  ['transitive-closure', await example('transitive-closure'), 'doubling', [constant, '1'], [logLog, 'log log n']],
  ['bitonic-sort', await example('bitonic-sort'), 'compare', [() => 300n, '1'], [(n) => 20n * lg(n), 'log n']],
  [
    'reachable',
    await example('reachable'),
    'step',
    [() => 10n ** 6n, '1'],
    [(n) => (100n * n) / lg(n + 1n), 'n / log n'],
  ],
  ['planar-dfs', planarDfs, 'phase', [constant, '1'], [logLog, 'log log n'], 'oracle.depth'],
  ['kao-dfs', kaoDfs, 'ComputeDFSTree', [constant, 'log^4 n'], [logLog, 'log^4 n log log n']],
  ['kao-dfs', kaoDfs, 'ComputePartialTree', [constant, 'log^4 n'], [logLog, 'log^4 n log log n']],
  ...['trim', 'SubOneComputeDSG', 'SubTwoComputeDSG', 'doubling'].map((loop): (typeof LOOPS)[number] => [
    'kao-dfs',
    kaoDfs,
    loop,
    [constant, 'log^5 n'],
    [logLog, 'log^5 n'],
  ]),
]

describe.each(LOOPS)('%s', (_, circuit, loop, fixed, lower, measure = 'pram.time') => {
  test.each<[string, ...Starving]>([
    ['constant', ...fixed],
    ['lower', ...lower],
  ])(`${loop} on a %s budget`, async (_, budget, bound) => {
    const { claims } = await verify(starved(circuit, loop, budget), {
      claims: [`${measure} <= ${bound}`],
      effort: 'quick',
    })
    expect(claims[0].structure!.verdict).toBe('supported')
    expect(claims[0].verdict).not.toBe('supported')
  })
})
