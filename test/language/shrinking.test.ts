import fc from 'fast-check'
import { expect, test } from 'vitest'
import { count } from '../../src/cost/count.ts'
import { MODELS } from '../../src/cost/models.ts'
import { evaluateDag } from '../../src/evaluate/evaluate.ts'
import { repeat, words } from '../../src/language/index.ts'
import { toArray } from '../../src/language/solver.ts'
import { buildDag } from '../../src/language/structure.ts'

const twoThirds = (x) => x.sub(x.add(2).div(3))
const loopOn = (bound, budget, step = twoThirds) =>
  buildDag({ x: words(2, bound) }, ({ x }) => ({ y: repeat('down', budget, x, step) }))
const measured = (shrinks, more = {}) => ({ measure: (x) => x, shrinks, ...more })

test('the budget is just enough to bring the bound down', () => {
  fc.assert(
    fc.property(fc.integer({ min: 9, max: 2 ** 31 - 9 }), fc.nat(5), (bound, until) => {
      const { outputs, loops } = evaluateDag(
        loopOn(bound, measured([2, 3], { until })),
        { x: [bound] },
        { strict: true },
      )
      const [end] = toArray(outputs.y)
      let steps = 0
      for (let left = bound; left > until; left = Math.floor((2 * left) / 3)) steps++
      expect([end <= until, loops.get('down')!.budget]).toEqual([true, BigInt(steps)])
    }),
  )
})

test('a ratio that is too good fails on a small input, though its budget would do there', () => {
  const dag = loopOn(1000, measured([1, 3]))
  expect([...toArray(evaluateDag(dag, { x: [3, 0] }).outputs.y)]).toEqual([0, 0])
  expect(() => evaluateDag(dag, { x: [3, 0] }, { strict: true })).toThrow('at most 1/3 of the measure" fails')
})

test('a lane that was done may not start again', () => {
  const dag = loopOn(9, measured([1, 2], { lemma: 'it halves' }), (x) => x.div(2).orElse(9))
  expect(() => evaluateDag(dag, { x: [4] }, { strict: true })).toThrow('"it halves" fails')
})

test('a measure adds no gates', () => {
  const costly = { measure: (x) => x.mul(x).div(x).fit(80), shrinks: [2, 3] }
  expect(count(loopOn(80, costly), MODELS.nc)).toEqual(count(loopOn(80, 10), MODELS.nc))
})

test.each([
  [measured([3, 2]), 'a ratio of 3/2 does not shrink'],
  [measured([0, 2]), 'the ratio must be a whole number, at least 1'],
  [measured(2 / 3), 'a measured loop takes'],
  [{ shrinks: [1, 2] }, 'a measured loop takes'],
  [{ measure: (x) => x.gt(0), shrinks: [1, 2] }, 'expected words, but got bits'],
])('a malformed measure is a mistake with its line', (budget, cause) => {
  expect(() => loopOn(9, budget)).toThrow(new RegExp(`shrinking.test.ts:\\d+: in module down.*${cause}`))
})
