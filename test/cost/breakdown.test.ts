import { expect, test } from 'vitest'
import { planarDfs } from '../../circuits/planar-dfs/index.ts'
import { scanSum } from '../../oracles/index.ts'
import { breakdown, type ModuleCost } from '../../src/cost/breakdown.ts'
import { brentTime, count } from '../../src/cost/count.ts'
import { MODELS, expanding } from '../../src/cost/models.ts'
import { build } from '../../src/definition/build.ts'
import { evaluateDag } from '../../src/evaluate/evaluate.ts'
import { bits, module, repeat, words, type Bits, type Words } from '../../src/language/index.ts'
import { buildDag } from '../../src/language/structure.ts'
import { subcircuitOf } from '../../src/language/subcircuit.ts'
import { expectGatesAgree, lists } from '../agree.ts'

const mix = module('mix', ({ a, b }: { a: Bits; b: Bits }) => ({ both: a.and(b).or(a.any()) }))
const small = buildDag({ p: bits(8), q: bits(8) }, ({ p, q }: { p: Bits; q: Bits }) =>
  repeat('loop', 5, p, (a) => mix({ a: mix({ a, b: q }).both, b: q }).both),
)

test('a loop multiplies its body, and a wide gate becomes a balanced tree', () => {
  // One mix: 8 ANDs, one OR of 8, and 8 ORs.
  expect(count(small, MODELS.ac)).toMatchObject({ depth: 20n, gates: 170n, wires: 400n })
  expect(count(small, MODELS.nc)).toMatchObject({ depth: 40n, gates: 230n, wires: 460n })
  const [loop] = breakdown(small, MODELS.ac).children
  expect(loop.children.map(({ path, copies, tally }) => [path, copies, tally.gates])).toEqual([
    ['loop/mix', 5n, 17n],
    ['loop/mix#2', 5n, 17n],
  ])
})

test('a module is a circuit of its own, with its ports named', () => {
  const part = subcircuitOf(small, 'mix#2')
  expect([part.inputNames, part.outputNames]).toEqual([['in0_b', 'in1_a'], ['out0_both']])
  const inputs = { in0_b: [1, 1], in1_a: [0, 0] }
  expect(lists(evaluateDag(part, inputs).outputs)).toEqual([Array(8).fill(0)])
  expectGatesAgree(part, MODELS.nc, [inputs, { in0_b: [1], in1_a: [0, 1] }])
  expect(() => subcircuitOf(small, 'loop/mux')).toThrow('did you mean "loop/mix"')
})

test('every module of planar-dfs costs by itself what the breakdown says', () => {
  const dag = build(planarDfs, 1000)
  const all = (module: ModuleCost): ModuleCost[] => [module, ...module.children.flatMap(all)]
  for (const { path, tally } of all(breakdown(dag, MODELS.oracle)))
    expect(count(subcircuitOf(dag, path), MODELS.oracle)).toEqual(tally)
})

test('a PRAM is charged a cited cost, or the expansion’s', () => {
  const dag = buildDag({ value: words(1024, 1) }, ({ value }: { value: Words }) => scanSum({ value: value.add(1) }))
  const cited = count(dag, MODELS.pram)
  expect([cited.depth, cited.gates, brentTime(cited, 128n)]).toEqual([11n, 2048n, 27n])
  expect(
    count(
      dag,
      expanding(MODELS.pram, () => true),
    ).gates,
  ).toBeGreaterThan(10n * 1024n)
})
