// The graphs that the circuit takes.
import type { Graph, GraphValues } from '../../author.ts'
import { successorsOf } from '../shared/adjacency.ts'

export function unlessStrong({ graph, root }: GraphValues): string | undefined {
  const pair = pairWithNoPath(graph, root)
  if (!pair) return undefined
  const [from, to] = pair.map((vertex) => JSON.stringify(graph.names[vertex]))
  return `kao-dfs needs a strongly connected graph, but no path leads from ${from} to ${to}; planar-dfs takes any planar digraph`
}

export function isStrong(graph: Graph): boolean {
  return pairWithNoPath(graph, 0) === undefined
}

function pairWithNoPath(graph: Graph, root: number): [from: number, to: number] | undefined {
  const unreached = firstUnreached(graph, root)
  if (unreached >= 0) return [root, unreached]
  const stranded = firstUnreached({ ...graph, tails: graph.heads, heads: graph.tails }, root)
  return stranded >= 0 ? [stranded, root] : undefined
}

function firstUnreached(graph: Graph, root: number): number {
  const successors = successorsOf(graph)
  const seen = new Set([root])
  for (const vertex of seen) for (const head of successors[vertex]) seen.add(head)
  return graph.names.findIndex((_, vertex) => !seen.has(vertex))
}
