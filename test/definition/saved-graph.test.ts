import { expect, test } from 'vitest'
import { graphInstance } from '../../src/definition/graph-instance.ts'
import { everyPlaneDigraph, seededFamilies } from '../../src/definition/graph-samples.ts'
import { savedGraphs } from '../../src/definition/saved-graph.ts'
import { generateGraph } from '../../src/library/graph.ts'
import { shrink } from '../../src/verify/shrink.ts'
import { embedded } from '../embedded.ts'
import { arcCount } from '../verify/circuits.ts'

const save = (instance) => Object(savedGraphs.save(instance))
const load = (data) => savedGraphs.load(data)
const samples = [...everyPlaneDigraph({ upTo: 3 }), ...seededFamilies({ sizes: [9], seed: 1 })]

test('a saved graph comes back with its embedding and its root', () => {
  for (const instance of samples.map((sample) => embedded(sample))) {
    const { plane, root, graph } = load(JSON.parse(JSON.stringify(save(instance))))
    expect([plane, root, graph.names]).toEqual([instance.plane, instance.root, instance.graph.names])
  }
})

test('every candidate is simpler, and keeps the root and the cyclic orders', () => {
  for (const instance of samples.slice(-36).map((sample) => embedded(sample))) {
    const whole = save(instance)
    for (const candidate of savedGraphs.smaller!(instance)) {
      const part = save(candidate)
      expect(part.names.length + part.arcs.length).toBeLessThan(whole.names.length + whole.arcs.length)
      expect(part.names[part.root]).toBe(whole.names[whole.root])
      // Had the graph been embedded afresh, the rotation that it was given would be refused.
      expect(load({ ...part, rotation: candidate.graph.rotation }).plane.next).toEqual(candidate.plane.next)
    }
  }
})

test('a failing graph of 200 vertices shrinks to the four arcs that it takes', () => {
  const instance = graphInstance(generateGraph({ family: 'delaunay', n: 200 }), 77)
  const failure = { kind: 'answer', message: '', n: 200, sample: { name: 'large', n: 200, index: 0 } } as const
  const { input, n, message } = shrink({ circuit: arcCount, options: { most: 3 }, expand: [] }, instance, failure)
  expect([input.arcs.length, input.names[input.root]]).toEqual([4, '77'])
  expect(n).toBeLessThanOrEqual(6)
  expect(message).toContain('total[0] is 3, but the reference gives 4')
})

test.each([
  [{ names: ['a', 'a'] }, '"names"'],
  [{ root: 2 }, '"root"'],
  [{ arcs: [[0, 5]] }, '"arcs.0.1" must be a place in "names", but is 5'],
  [{ rotation: [[1]] }, '"rotation" must'],
  [{ rotation: [[], []] }, 'not a plane embedding'],
])('refuses %j', (change, cause) => {
  expect(() => load({ names: ['a', 'b'], arcs: [[0, 1]], rotation: [[1], [0]], root: 0, ...change })).toThrow(cause)
})
