import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { circulation } from '../../../oracles/unambiguous/circulation.ts'
import { countLightestPaths } from '../../../oracles/unambiguous/trials.ts'
import { isolate, pose, reversed, unweighted } from '../../../oracles/unambiguous/weights.ts'
import { embed } from '../../../src/graph/planarity/embed.ts'
import { seededRandom } from '../../../src/support/random.ts'
import { connectedPlanarGraphs } from '../../graph/helpers.ts'
import { diamond, graphOf, multigraphs } from './graphs.ts'

/** The sum of the weights around each simple cycle, by brute force. */
function cycleSums({ n, tail }, weight) {
  const sums = []
  const extend = (path, sum) =>
    tail.forEach((from, dart) => {
      if (from !== path.at(-1)) return
      const to = tail[dart ^ 1]
      if (to === path[0] && path.length > 2) sums.push(sum + weight[dart])
      if (to > path[0] && !path.includes(to)) extend([...path, to], sum + weight[dart])
    })
  for (let v = 0; v < n; v++) extend([v], 0)
  return sums
}

describe('circulation', () => {
  it('is skew-symmetric, and between 1 and faces − 1 in size on every cycle of every graph of 6 vertices', () => {
    let cycles = 0
    for (const graph of connectedPlanarGraphs(6)) {
      const plane = embed(graph)
      const { weight, faces } = circulation(plane)
      expect(faces).toBe(plane.tail.length / 2 - 6 + 2)
      expect(weight.every((w, dart) => w + weight[dart ^ 1] === 0 && w < faces)).toBe(true)
      const sums = cycleSums(plane, weight)
      expect(sums.filter((sum) => sum === 0 || Math.abs(sum) >= faces)).toEqual([])
      cycles += sums.length
    }
    expect(cycles).toBeGreaterThan(1000)
  })
})

describe('isolating weights', () => {
  it('leave one lightest path, both ways, in planar multigraphs with many sources', () => {
    fc.assert(
      fc.property(multigraphs(40), (graph) => {
        const random = seededRandom(graph.seed)
        const sources = [...random.permutation(graph.n)].slice(0, 1 + random.below(Math.min(graph.n, 5)))
        for (const weighted of [isolate(graph), reversed(isolate(graph))]) {
          const { problem } = pose(weighted, sources)
          expect(problem.arcs.flat().every(({ weight }) => weight > 0)).toBe(true)
          expect(Math.max(...countLightestPaths(problem))).toBe(1)
        }
      }),
    )
  })

  it('are needed on a diamond', () => {
    expect(countLightestPaths(pose(unweighted(diamond), [0]).problem)).toEqual([1, 1, 1, 2, 1])
  })

  it('hold when the added source completes a K5', () => {
    const k4 = graphOf(4, ...[0, 1, 2, 3].flatMap((u) => [0, 1, 2, 3].map((v) => [u, v, 1])))
    expect(countLightestPaths(pose(isolate(k4), [0, 1, 2, 3]).problem)).toEqual([1, 1, 1, 1, 1])
  })

  it('keep the cheapest of repeated arcs, and no loop', () => {
    const { arcs } = isolate(graphOf(2, [0, 1, 3], [1, 1], [0, 1, 2], [1, 0, 5], [0, 1, 2]))
    expect(arcs.map(({ tail, head, cost }) => [tail, head, cost])).toEqual([
      [0, 1, 2],
      [1, 0, 5],
    ])
  })

  it('are refused for a graph that is not planar', () => {
    const k33 = graphOf(6, ...[0, 1, 2].flatMap((u) => [3, 4, 5].map((v) => [u, v])))
    expect(() => isolate(k33)).toThrow(/not planar/)
  })

  it('are refused rather than rounded', () => {
    const heavy = graphOf(200, ...Array.from({ length: 199 }, (_, v) => [v, v + 1, 2 ** 31]))
    expect(() => pose(isolate(heavy), [0])).toThrow(/53-bit/)
  })
})
