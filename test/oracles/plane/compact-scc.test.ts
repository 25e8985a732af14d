import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compactScc } from '../../../oracles/compact-scc/index.ts'
import { graphInstance } from '../../../src/definition/graph-instance.ts'
import { evaluateDag } from '../../../src/evaluate/evaluate.ts'
import { bits, words } from '../../../src/language/index.ts'
import { toArray } from '../../../src/language/solver.ts'
import { buildDag } from '../../../src/language/structure.ts'
import { generateGraph } from '../../../src/library/graph.ts'
import { seededRandom } from '../../../src/support/random.ts'
import { VERTICES, dartPorts, planes, strongComponents, vertices, type Plane } from './maps.ts'

const dag = buildDag({ label: words(VERTICES, VERTICES - 1), ...dartPorts }, compactScc)
const expand = (oracle: unknown) => oracle === compactScc.oracle
const ask = (plane: Plane, options = {}) => [
  ...toArray(evaluateDag(dag, { label: vertices, ...plane }, options).outputs.least),
]

function keepsPromise(plane: Plane) {
  try {
    return Boolean(ask(plane, { strict: true }))
  } catch (error) {
    expect(String(error)).toMatch(/noncompact/)
    return false
  }
}

test('the solver gives the strong components, and under the promise so does the expansion', () => {
  let promised = 0
  fc.assert(
    fc.property(planes, (plane) => {
      const expected = strongComponents(plane)
      expect(ask(plane)).toEqual(expected)
      if (!keepsPromise(plane)) return
      expect(ask(plane, { expand })).toEqual(expected)
      if (promised++ % 10 === 0) expect(ask(plane, { expand: true })).toEqual(expected)
    }),
    { numRuns: 400 },
  )
  expect(promised).toBeGreaterThan(200)
})

/** Concentric loops, each joined to the next by an arc. All but the first and the last are noncompact. */
function rings(count: number): Plane {
  const plane: Plane = { tail: [], next: [], arc: [] }
  for (let ring = 0; ring < count; ring++) {
    const [loop, inward] = [4 * ring, 4 * ring + 2]
    plane.tail.push(ring, ring)
    plane.next.push(ring < count - 1 ? inward : loop + 1, ring > 0 ? loop - 1 : loop)
    plane.arc.push(1, 0)
    if (ring === count - 1) break
    plane.tail.push(ring, ring + 1)
    plane.next.push(loop + 1, loop + 4)
    plane.arc.push(1, 0)
  }
  return plane
}

test('strict mode allows one noncompact component in a piece, and no more', () => {
  expect(ask(rings(3), { strict: true })).toEqual(vertices)
  expect(() => ask(rings(4), { strict: true })).toThrow('a connected piece has 2 noncompact strong components')
  const twoPieces = rings(6)
  twoPieces.arc[10] = 0
  expect(ask(twoPieces, { strict: true })).toEqual(vertices)
})

test('outside the promise the expansion can be wrong, and strict mode refuses the query', () => {
  const n = 3000
  const { tail, next } = graphInstance(generateGraph({ family: 'grid', n })).plane
  const darts = tail.length
  const large = buildDag(
    { label: words(n, n - 1), tail: words(darts, n - 1), next: words(darts, darts - 1), arc: bits(darts) },
    compactScc,
  )
  const random = seededRandom(1)
  const oneWayGrids = Array.from({ length: 20 }, () => {
    const ways = tail.map(() => random.below(2))
    const arc = ways.map((_, dart) => ways[dart >> 1] ^ (dart & 1))
    return { label: [...Array(n).keys()], tail, next, arc }
  })
  const answer = (query: (typeof oneWayGrids)[0], options = {}) =>
    toArray(evaluateDag(large, query, options).outputs.least).join()
  const wrong = oneWayGrids.find((query) => answer(query) !== answer(query, { expand }))
  expect(wrong).toBeDefined()
  expect(() => answer(wrong!, { strict: true })).toThrow('noncompact')
})

test.each([
  ['Euler’s formula', { tail: [0, 0, 0, 0], next: [2, 3, 1, 0], arc: [1, 0, 1, 0] }],
  ['do not form one cycle', { tail: [0, 1, 0, 1], next: [0, 3, 2, 1], arc: [1, 0, 1, 0] }],
  ['do not form one cycle', { tail: [0, 1], next: [1, 0], arc: [1, 0] }],
  ['leaves no vertex', { tail: [0], next: [0], arc: [1] }],
])('strict mode refuses what is no plane embedding: %s', (cause, plane) => {
  expect(() => ask(plane, { strict: true })).toThrow(cause)
})
