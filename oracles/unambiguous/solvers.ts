// The oracles' answers, read off the machine's output tape.
import { NONE, type Oracle } from '../../src/language/dag.ts'
import { checkedWord, type Lanes, type Solver, type Workspace } from '../../src/language/solver.ts'
import { CheckFailure, InputError } from '../../src/support/index.ts'
import { livePlane } from '../compact-scc/plane.ts'
import { compactScc, distance, outTree, reach, reachUnique, scc } from '../index.ts'
import { shallowestTree } from '../out-tree/solve.ts'
import { isPresent, liveGraph, type LiveGraph } from '../shared/arcs.ts'
import { follow } from './follow.ts'
import { honestProver, type Prover } from './prover.ts'
import { isolate, pose, reversed, unweighted, type Arc, type Graph, type Weighted } from './weights.ts'

/** The most vertices in a query, not counting those that have no arc and are no source. */
export const MAX_VERTICES = 400

/** The part of a query that is in use, renumbered. Its sources are in the order of their labels. */
interface Query extends Graph {
  readonly sources: readonly number[]
  readonly label: readonly number[]
}

/** Gives a word for each vertex that has one. */
type Method = (query: Query, prover: Prover) => Iterable<readonly [vertex: number, word: number]>

export function unambiguousSolvers(prover: Prover = honestProver): Map<Oracle, Solver> {
  const least = (method: Method, graph: LiveGraph, label: Lanes, space: Workspace): Int32Array =>
    answer(method, prover, graph, space.words(label, graph.n), space.array(graph.m, 0))
  const distances = (graph: LiveGraph, source: Lanes, cost: Int32Array, space: Workspace): Int32Array => {
    const label = Int32Array.from(space.bits(source, graph.n), (bit) => (bit ? 0 : NONE))
    return answer(leastCost, prover, graph, label, cost)
  }

  const onLabels =
    (method: Method): Solver =>
    ({ label, tail, head }, space) => ({ least: least(method, liveGraph(label, { tail, head }, space), label, space) })
  const onSources: Solver = ({ source, tail, head, weight }, space) => {
    const graph = liveGraph(source, { tail, head, weight }, space)
    const cost = weight ? space.words(weight, graph.m) : space.array(graph.m, 1)
    return { distance: distances(graph, source, cost, space) }
  }
  const onPlaneLabels: Solver = ({ label, tail, next, arc }, space) => ({
    least: least(leastInComponent, livePlane(label, { tail, next, arc }, space), label, space),
  })
  const onPlaneRoots: Solver = ({ root, tail, next, arc }, space) => {
    const graph = livePlane(root, { tail, next, arc }, space)
    return { parent: shallowestTree(graph, distances(graph, root, space.array(graph.m, 1), space), space) }
  }
  return new Map([
    [reach.oracle, onLabels(leastLabel(isolate))],
    [reachUnique.oracle, onLabels(leastLabel(unweighted))],
    [scc.oracle, onLabels(leastInComponent)],
    [distance.oracle, onSources],
    [compactScc.oracle, onPlaneLabels],
    [outTree.oracle, onPlaneRoots],
  ])
}

/** With every cost 0, the lightest path to a vertex starts at the first source that reaches it. */
function leastLabel(weigh: (graph: Graph) => Weighted): Method {
  return function* (query, prover) {
    for (const [v, { source }] of ask(weigh(query), query.sources, prover)) yield [v, query.label[source]]
  }
}

const leastCost: Method = function* (query, prover) {
  for (const [v, { cost }] of ask(isolate(query), query.sources, prover)) yield [v, checkedWord(cost)]
}

/** A strong component is what its vertex of least label both reaches and is reached from. */
const leastInComponent: Method = (query, prover) => {
  const forward = isolate(query)
  const backward = reversed(forward)
  const least = new Map<number, number>()
  for (const root of query.sources) {
    if (least.has(root)) continue
    const [after, before] = [ask(forward, [root], prover), ask(backward, [root], prover)]
    for (const v of after.keys()) if (before.has(v)) least.set(v, query.label[root])
  }
  return least
}

/** One run of the machine, to its end. A vertex that is missing from the result is certified to be out of reach. */
function ask(
  graph: Weighted,
  sources: readonly number[],
  prover: Prover,
): Map<number, { cost: number; source: number }> {
  const posed = pose(graph, sources)
  const { outcome, distances } = follow(posed.problem, prover)
  if (outcome === 'rejected') throw new CheckFailure("the unambiguous machine rejected its prover's guesses")
  if (outcome === 'tie') throw new CheckFailure('the unambiguous machine found two lightest paths to one vertex')
  return new Map(Array.from(distances, ([v, weight]) => [v, posed.read(weight)]))
}

/** Unpacks a query, and packs the method's answer. An arc whose cost is none is absent. */
function answer(method: Method, prover: Prover, graph: LiveGraph, label: Int32Array, cost: Int32Array): Int32Array {
  const numbers = new Map<number, number>()
  const numberOf = (lane: number): number => {
    if (!numbers.has(lane)) numbers.set(lane, numbers.size)
    return numbers.get(lane)!
  }
  const arcs: Arc[] = []
  for (let a = 0; a < graph.m; a++) {
    if (!isPresent(graph, a) || cost[a] === NONE) continue
    arcs.push({ tail: numberOf(graph.tail[a]), head: numberOf(graph.head[a]), cost: cost[a] })
  }
  const labelled = [...label.keys()].filter((lane) => label[lane] !== NONE)
  const sources = labelled.sort((u, v) => label[u] - label[v]).map(numberOf)
  const lanes = [...numbers.keys()]
  if (lanes.length > MAX_VERTICES) {
    throw new InputError(
      `the unambiguous solver takes queries of up to ${MAX_VERTICES} vertices, but one has ${lanes.length}: ` +
        'use a smaller graph, or the solver bfs',
    )
  }
  const query = { n: lanes.length, arcs, sources, label: lanes.map((lane) => label[lane]) }
  const words = new Int32Array(graph.n).fill(NONE)
  for (const [v, word] of method(query, prover)) words[lanes[v]] = word
  return words
}
