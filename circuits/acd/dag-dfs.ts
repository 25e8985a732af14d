// Section 3: the lexicographically first DFS tree of a planar DAG, from two layers of reachability on n² lanes.
import { defineGraphCircuit, formatCount, indices, lexDfsProblem, scatterMin, swapPairs } from '../../author.ts'
import type { GraphValues, SearchTree } from '../../author.ts'
import { discoveryOrder } from '../shared/euler-tour.ts'
import { groupBy } from './copies.ts'
import { enteringArcs } from './entries.ts'
import { refuseCycle } from './refusals.ts'
import { dagSamples } from './samples.ts'

const LEMMA = 'Allender, Chauhan and Datta, Lemma 2: the lexicographic DFS of a planar DAG is in UL∩co-UL'

const MAX_LANES = 2 ** 25

function refuseSize({ darts: { tail } }: GraphValues, n: number): string | undefined {
  const lanes = n * Math.max(n, tail.length / 2)
  if (lanes <= MAX_LANES) return undefined
  const need = `${formatCount(lanes)} live lanes, and the limit is ${formatCount(MAX_LANES)}`
  return `dag-dfs copies the graph for each vertex, which takes ${need}; use planar-dfs, if any DFS tree will do`
}

export const dagDfs = defineGraphCircuit({
  name: 'dag-dfs',
  summary: 'the lexicographically first DFS tree of a planar DAG, in constant oracle depth',
  ...lexDfsProblem,
  refuse: (input, n) => refuseCycle(input.graph) ?? refuseSize(input, n),
  claims: [
    { claim: 'oracle.depth <= 1', source: LEMMA },
    { claim: 'oracle.wires <= poly(n)', source: LEMMA },
  ],
  samples: dagSamples,

  build(input, n): SearchTree {
    // The arcs in the order of the file. An acyclic graph has at most one on each edge.
    const lanes = input.tail.length / 2n
    const [tail, head] = [input.tail, swapPairs(input.tail)].map((end) => scatterMin(lanes, input.priority, end))
    const [vertex, root] = [indices(n), input.root.spread(n)]
    const whole = { vertex, root, tail, head, vertices: groupBy(n, root), arcs: groupBy(n, root.at(tail)), most: n }

    const entering = enteringArcs(whole, { node: vertex })
    return discoveryOrder(input.root, tail.at(entering), entering)
  },
})
