// The path separator as a problem. Its checker reads the arcs as the user gave them, and uses no embedding or oracle.
import { NONE, formatCount, type Graph, type GraphValues } from '../../author.ts'
import { vertices } from '../shared/wording.ts'

export interface PathResult {
  /** A directed path from the root. */
  readonly path: readonly string[]
}

/** A circuit for it outputs `path`: the vertices in order, and then none. */
export const pathSeparatorProblem = {
  result({ path }: { path: readonly number[] }, { names }: GraphValues): PathResult {
    const end = path.indexOf(NONE)
    return { path: (end < 0 ? path : path.slice(0, end)).map((vertex) => names[vertex]) }
  },
  check: ({ path }: PathResult, { graph, root }: Pick<GraphValues, 'graph' | 'root'>): true | string =>
    checkPath(graph, root, path) ?? true,
  describe({ path }: PathResult, { graph }: GraphValues): string {
    const { reached, largest } = whatIsLeft(graph, path)
    const left = `${formatCount(largest)} of the ${formatCount(reached)} reached`
    return `a path of ${vertices(path.length)} from ${JSON.stringify(path[0])}; the largest strong component left has ${left}`
  },
}

function checkPath(graph: Graph, root: number, path: readonly string[]): string | undefined {
  const { names, tails, heads } = graph
  if (path[0] !== names[root]) return `the path does not start at ${names[root]}`
  const place = new Map(path.map((name, k) => [name, k]))
  if (place.size < path.length) return `the path repeats ${path.find((name, k) => place.get(name) !== k)}`
  const joined = new Set<number>()
  tails.forEach((tail, arc) => {
    const k = place.get(names[tail])
    if (k !== undefined && path[k + 1] === names[heads[arc]]) joined.add(k + 1)
  })
  const gap = path.findIndex((_, k) => k > 0 && !joined.has(k))
  if (gap >= 0) return `${path[gap - 1]} → ${path[gap]} is no arc`
  const { reached, largest } = whatIsLeft(graph, path)
  if (12 * largest <= 11 * reached) return undefined
  return `a strong component of ${largest} vertices remains, which is over 11/12 of the ${reached} reached`
}

/** How many vertices the path's start reaches, and the largest strong component of those off the path (Kosaraju). */
export function whatIsLeft(
  { names, tails, heads }: Graph,
  path: readonly string[],
): { reached: number; largest: number } {
  const [forward, backward] = [names.map((): number[] => []), names.map((): number[] => [])]
  tails.forEach((tail, arc) => {
    forward[tail].push(heads[arc])
    backward[heads[arc]].push(tail)
  })
  const reached = postorder(forward, names.indexOf(path[0]), new Uint8Array(names.length).fill(1))
  const onPath = new Set(path)
  const rest = new Uint8Array(names.length)
  for (const vertex of reached) rest[vertex] = Number(!onPath.has(names[vertex]))

  const unseen = rest.slice()
  const finished = reached.flatMap((vertex) => postorder(forward, vertex, unseen))
  const sizes = finished.toReversed().map((vertex) => postorder(backward, vertex, rest).length)
  return { reached: reached.length, largest: sizes.reduce((most, size) => Math.max(most, size), 0) }
}

/** Searches through the vertices that are `unseen`, clears them there, and lists them as the search leaves them. */
function postorder(neighbours: readonly (readonly number[])[], start: number, unseen: Uint8Array): number[] {
  const finished: number[] = []
  const stack = unseen[start] ? [{ vertex: start, tried: 0 }] : []
  unseen[start] = 0
  while (stack.length > 0) {
    const top = stack[stack.length - 1]
    const vertex = neighbours[top.vertex].at(top.tried++)
    if (vertex === undefined) {
      finished.push(stack.pop()!.vertex)
    } else if (unseen[vertex]) {
      unseen[vertex] = 0
      stack.push({ vertex, tried: 0 })
    }
  }
  return finished
}
