// The strong plane digraphs on which the circuit is checked.
import { everyPlaneDigraph, makeGraph, seededFamilies, type Effort, type Graph, type Sample } from '../../author.ts'
import { successorsOf } from '../shared/adjacency.ts'
import { isStrong } from './strong.ts'

/** `verify` runs each sample twice, and the run with the two subroutines expanded takes several times as long. */
export function* samples(effort: Effort, seed: number): Iterable<Sample<Graph>> {
  yield* everyStrongPlaneDigraph({ quick: 3, standard: 3, exhaustive: 5 }[effort])
  const sizes = { quick: [20], standard: [5, 12, 30, 100], exhaustive: [7, 12, 30, 100, 300, 1000] }[effort]
  yield* seededFamilies({ sizes, seed, orientations: ['strong', 'both'], repeats: effort === 'exhaustive' ? 5 : 1 })
  // Larger graphs of two families in which a part stays heavy for several rounds, and paths must be bridged.
  const large = { quick: [], standard: [500], exhaustive: [10_000] }[effort]
  yield* seededFamilies({ sizes: large, seed, families: ['nested', 'delaunay'], orientations: ['strong'] })
  for (const n of effort === 'exhaustive' ? [16, 64, 256, 1024] : [16, 64]) {
    yield { family: 'two tails', name: `a spine with two tails, n = ${n}`, make: () => twoTails(n) }
  }
}

/** What is left of the spine after a cut still reaches both tails, and so stays heavy: Lemma 5.9 is needed again and again. */
export function twoTails(n: number): Graph {
  const spine = Math.floor(n / 4)
  const [left, right] = [spine + 1, Math.floor((n + spine + 1) / 2)]
  const arcs: [number, number][] = [[0, 1]]
  for (let v = 1; v <= spine; v++) {
    if (v < spine) arcs.push([v, v + 1], [v + 1, v])
    arcs.push([v, left], [v, right])
  }
  for (let v = left; v < n; v++) arcs.push([v, v + 1 === right || v + 1 === n ? 0 : v + 1])
  return makeGraph(arcs, { vertices: [...Array(n).keys()] })
}

const listed = new Map<number, Sample<Graph>[]>()

/** Each in every embedding and from every root, up to the isomorphisms that keep both. */
export function everyStrongPlaneDigraph(upTo: number): Sample<Graph>[] {
  if (!listed.has(upTo)) {
    const byCode = new Map<string, Sample<Graph>>()
    for (const sample of everyPlaneDigraph({ upTo, keep: isStrong })) {
      const graph = sample.make()
      const root = graph.names.indexOf(sample.root!)
      const code = graph.rotation![root].map((first) => codeFrom(graph, root, first)).sort()[0] ?? ''
      if (!byCode.has(code)) byCode.set(code, sample)
    }
    listed.set(upTo, [...byCode.values()])
  }
  return listed.get(upTo)!
}

/** Numbers the vertices breadth first from an edge at the root, and spells out rotations and arcs in those numbers. */
function codeFrom(graph: Graph, root: number, first: number): string {
  const successors = successorsOf(graph)
  const enteredFrom = new Map([[root, first]])
  const letters: number[] = []
  for (const [vertex, from] of enteredFrom) {
    const around = graph.rotation![vertex]
    const start = around.indexOf(from)
    for (const other of [...around.slice(start), ...around.slice(0, start)]) {
      if (!enteredFrom.has(other)) enteredFrom.set(other, vertex)
      letters.push(2 + 2 * [...enteredFrom.keys()].indexOf(other) + Number(successors[vertex].includes(other)))
    }
    letters.push(0)
  }
  return String.fromCharCode(...letters)
}
