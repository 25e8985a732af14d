import fc from 'fast-check'
import { expect, test } from 'vitest'
import { bubbleGraphs } from '../../../circuits/kao-dfs/bubble.ts'
import { splittingComponent } from '../../../circuits/kao-dfs/splitting-component.ts'
import { dartNumbers } from '../../../circuits/shared/darts.ts'
import { graphInput } from '../../../src/definition/graph-input.ts'
import { graphInstance } from '../../../src/definition/graph-instance.ts'
import type { Darts } from '../../../src/definition/graph-types.ts'
import { evaluateDag } from '../../../src/evaluate/evaluate.ts'
import { NONE, bits, words, type Bits, type Words } from '../../../src/language/index.ts'
import { toArray } from '../../../src/language/solver.ts'
import { buildDag } from '../../../src/language/structure.ts'
import { generateGraph } from '../../../src/library/graph.ts'
import { reachedFrom } from '../../oracles/plane/maps.ts'

const N = 40
const { tail, next, arc } = graphInput('planar').ports(BigInt(N))
const ports = { tail, next, arc, part: words(N, N - 1), entering: bits(tail.length), limit: words(1, N) }
const dag = buildDag(ports, (input: Darts & { part: Words; entering: Bits; limit: Words }) => {
  const bubble = bubbleGraphs({ ...input, dart: dartNumbers(input) }, input.part, input.entering)
  return { label: splittingComponent(bubble, input.part, input.limit) }
})

/** A strong graph, and what one dart reaches once a connected set of `placed` vertices round its tail is gone. */
function bubbleIn(family: string, seed: number, placed: number) {
  const { plane } = graphInstance(generateGraph({ family, n: N, orientation: 'strong', seed }))
  const gone = new Set([...reachedFrom(plane, seed % N)].slice(0, placed))
  const isGone = (dart: number) => gone.has(plane.tail[dart])
  const dangling = plane.arc.findIndex((runs, dart) => runs && isGone(dart) && !isGone(dart ^ 1))
  const rest = { tail: plane.tail, arc: plane.arc.map((runs, dart) => (isGone(dart ^ 1) ? 0 : runs)) }
  return { plane, dangling, rest, root: plane.tail[dangling ^ 1] }
}

test('descendant counts equal brute force, and the component chosen is a splitting component', () => {
  const families = fc.constantFrom('grid', 'delaunay', 'stacked', 'nested', 'tube')
  let mostCounts = 0
  fc.assert(
    fc.property(families, fc.nat(), fc.integer({ min: 1, max: 8 }), (family, seed, placed) => {
      const { plane, dangling, rest, root } = bubbleIn(family, seed, placed)
      const members = reachedFrom(rest, root)
      const part = Array.from({ length: N }, (_, vertex) => (members.has(vertex) ? root : NONE))
      const counts = part.map((own, vertex) => (own === NONE ? NONE : reachedFrom(rest, vertex).size))
      const entering = plane.arc.map((_, dart) => Number(dart === dangling))
      const inputs = { tail: plane.tail, next: plane.next, arc: plane.arc, part, entering, limit: [members.size] }
      let found: number[] = []
      const run = evaluateDag(dag, inputs, { strict: true, onProbe: (_, lanes) => (found = [...toArray(lanes)]) })
      expect(found).toEqual(counts)

      const label = toArray(run.outputs.label)
      const chosen = label.findIndex((own) => own !== NONE)
      for (const vertex of reachedFrom(rest, chosen)) {
        expect(3 * counts[vertex] > 2 * members.size).toBe(label[vertex] === chosen)
      }
      mostCounts = Math.max(mostCounts, new Set(counts).size)
    }),
    { numRuns: 200 },
  )
  expect(mostCounts).toBeGreaterThan(12)
})
