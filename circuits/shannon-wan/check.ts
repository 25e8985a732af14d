// Checks a cycle separator against the user's graph. It knows nothing of faces, or of the triangulation.
import { isPlanar, type Graph } from '../../author.ts'

export interface CycleResult {
  /** These three partition the vertices. */
  readonly cycle: readonly string[]
  readonly inside: readonly string[]
  readonly outside: readonly string[]
  /** The edges of the cycle that the graph lacks. */
  readonly addedEdges: readonly (readonly [string, string])[]
}

type Numbers = ReadonlyMap<string, number>

const quote = (name: string): string => JSON.stringify(name)

/** What is wrong with the answer, if anything. Directions are ignored. */
export function checkCycle(graph: Graph, result: CycleResult): string | undefined {
  const numbers = new Map(graph.names.map((name, vertex) => [name, vertex]))
  return partitionFault(numbers, result) ?? sidesFault(graph, result) ?? edgesFault(graph, numbers, result)
}

function partitionFault(numbers: Numbers, { cycle, inside, outside }: CycleResult): string | undefined {
  const seen = new Set<string>()
  for (const name of [cycle, inside, outside].flat()) {
    if (!numbers.has(name)) return `${quote(name)} is no vertex`
    if (seen.has(name)) return `${quote(name)} is listed twice`
    seen.add(name)
  }
  for (const name of numbers.keys()) if (!seen.has(name)) return `${quote(name)} is not listed`
  return cycle.length < 3 ? 'the cycle has fewer than 3 vertices' : undefined
}

function sidesFault({ names, tails, heads }: Graph, { inside, outside }: CycleResult): string | undefined {
  const larger = Math.max(inside.length, outside.length)
  if (3 * larger > 2 * names.length) return `a side holds ${larger} of ${names.length} vertices, which is over 2/3`
  const [within, without] = [new Set(inside), new Set(outside)]
  const sign = names.map((name) => Number(within.has(name)) - Number(without.has(name)))
  const arc = tails.findIndex((tail, k) => sign[tail] * sign[heads[k]] < 0)
  return arc < 0 ? undefined : `${quote(names[tails[arc]])}–${quote(names[heads[arc]])} joins the two sides`
}

function edgesFault(graph: Graph, numbers: Numbers, { cycle, addedEdges }: CycleResult): string | undefined {
  const n = graph.names.length
  const place = new Int32Array(n).fill(-1)
  cycle.forEach((name, k) => (place[numbers.get(name)!] = k))
  const after = (k: number): number => (k + 1) % cycle.length
  /** Which edge of the cycle joins two vertices, or −1. */
  const stepOf = (u = -1, v = -1): number => {
    if (!(place[u] >= 0 && place[v] >= 0)) return -1
    return after(place[u]) === place[v] ? place[u] : after(place[v]) === place[u] ? place[v] : -1
  }

  const present = new Set<number>()
  graph.tails.forEach((tail, arc) => present.add(stepOf(tail, graph.heads[arc])))
  for (const [u, v] of addedEdges) {
    const step = stepOf(numbers.get(u), numbers.get(v))
    if (step < 0) return `the added edge ${quote(u)}–${quote(v)} is not on the cycle`
    if (present.has(step)) return `the added edge ${quote(u)}–${quote(v)} is already there`
    present.add(step)
  }
  const gap = cycle.findIndex((_, step) => !present.has(step))
  if (gap >= 0) return `the cycle lacks the edge ${quote(cycle[gap])}–${quote(cycle[after(gap)])}`

  if (addedEdges.length === 0) return undefined
  const [tails, heads] = [graph.tails, graph.heads].map((ends, k) =>
    Int32Array.from([...ends, ...addedEdges.map((edge) => numbers.get(edge[k])!)]),
  )
  return isPlanar({ names: graph.names, tails, heads }) ? undefined : 'the added edges make the graph non-planar'
}
