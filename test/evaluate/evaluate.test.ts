import { expect, test } from 'vitest'
import { planarDfs } from '../../circuits/planar-dfs/index.ts'
import { scanSum } from '../../oracles/index.ts'
import { count } from '../../src/cost/count.ts'
import { MODELS } from '../../src/cost/models.ts'
import { settledDepth } from '../../src/cost/settled.ts'
import { execute } from '../../src/definition/execute.ts'
import { graphInstance } from '../../src/definition/graph-instance.ts'
import { LaneLimitError, evaluateDag } from '../../src/evaluate/evaluate.ts'
import { Heap } from '../../src/evaluate/heap.ts'
import { check, checkAtMost, indices, last, module, probe, range, repeat } from '../../src/language/index.ts'
import { scatterMin, words } from '../../src/language/index.ts'
import type { Words } from '../../src/language/index.ts'
import { buildDag } from '../../src/language/structure.ts'
import { evaluate } from '../../src/library/evaluate.ts'
import { generateGraph } from '../../src/library/graph.ts'
import { ThreadPool } from '../../src/node/threads.ts'
import { lists } from '../agree.ts'

const built = (body: (x: Words) => object, length = 4) =>
  buildDag({ x: words(length, 100) }, ({ x }: { x: Words }) => body(x))

test('a capacity of 2^256 lanes costs only its live prefix', () => {
  const dag = built((x) => {
    const lane = range(1n << 256n, last(x))
    return last(scanSum({ value: scatterMin(1n << 256n, lane.mul(2), lane) }).prefix)
  })
  const run = evaluateDag(dag, { x: [0, 0, 0, 100] })
  expect(lists(run.outputs)).toEqual([[4950]])
  expect(run.peakLanes).toBeLessThan(210)
})

test('filling too many lanes names the module, and gives the advice', () => {
  const dag = built(module('wide', (x) => last(indices(1n << 40n)).add(x)))
  const evaluate = () => evaluateDag(dag, { x: [] }, { advice: 'try less' })
  expect(evaluate).toThrow(LaneLimitError)
  expect(evaluate).toThrow(/module wide: .* 1,099,511,627,776 live lanes.*; try less/)
})

test('a loop stops at its fixed point, and only the copies that changed something are settled depth', () => {
  const halving = (budget: bigint) => built((x) => repeat('halve', budget, x, (y) => y.div(2).min(y)))
  const run = evaluateDag(halving(1n << 64n), { x: [8, 3] })
  expect(run.loops.get('halve')).toEqual({ budget: 1n << 64n, used: 4 })
  const endless = halving(1n << 64n)
  expect(settledDepth(endless, MODELS.ac, evaluateDag(endless, { x: [8, 3] }).trace)).toBe(
    count(halving(4n), MODELS.ac).depth,
  )
})

test('vectors are freed after their last use', () => {
  const lanes = 2 ** 16
  const dag = built((x) =>
    Array.from({ length: 300 }).reduce<Words>((y) => scatterMin(lanes, indices(lanes), y), last(x)),
  )
  const addresses = new Set<number>()
  evaluateDag(dag, { x: [1, 1, 1, 1] }, { onBank: (_, [{ data }]) => addresses.add(data.byteOffset) })
  expect(addresses.size).toBeLessThan(12)
})

test('an evaluation inside another has a heap of its own', () => {
  Heap.lend((outer) => Heap.lend((inner) => expect(inner).not.toBe(outer)))
})

test('probes and checks add no gates, and run only when asked', () => {
  const watched = built((x) => {
    probe('large', x.gt(4).and(x.isSome()))
    checkAtMost('at most 8', x, 8)
    module('inner', () => check('never 7', repeat('loop', 3, x, (y) => y.min(x)).ne(7)))()
    return x.add(1)
  })
  expect(count(watched, MODELS.nc)).toEqual(
    count(
      built((x) => x.add(1)),
      MODELS.nc,
    ),
  )
  const run = evaluateDag(watched, { x: [5, 6, 1] }, { strict: true })
  expect(run.probes.get('large')).toEqual({ most: 2, total: 2 })
  expect(run.lemmas.get('at most 8')).toEqual({ checked: 1, worst: { figure: 6, limit: 8 } })
  expect(evaluateDag(watched, { x: [7] }).lemmas.size).toBe(0)
  expect(() => evaluateDag(watched, { x: [7] }, { strict: true })).toThrow('"never 7" fails in module inner: lane 0')
  expect(() => evaluateDag(watched, { x: [1, 9] }, { strict: true })).toThrow('9 exceeds 8 in lane 1')
})

test('results do not depend on the number of threads', () => {
  const instance = graphInstance(generateGraph({ family: 'delaunay', n: 30_000 }))
  const [one, three] = [1, 3].map((count) => execute(planarDfs, instance, { threads: { count, Pool: ThreadPool } }))
  expect(JSON.stringify(three.result)).toBe(JSON.stringify(one.result))
  expect(() => evaluate(planarDfs, instance.graph, { threads: 257 })).toThrow(
    '"threads" must be a whole number from 1 to 256',
  )
})
