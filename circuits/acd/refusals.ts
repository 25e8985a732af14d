// Input that the circuits do not take.
import type { Graph } from '../../author.ts'
import { successorsOf } from '../shared/adjacency.ts'

const MAX_CYCLE_SHOWN = 8

/** Names a cycle, if there is one. Loops do not count: they are dropped with the embedding, and no search takes one. */
export function refuseCycle(graph: Graph): string | undefined {
  const cycle = findCycle(successorsOf(graph))?.map((vertex) => JSON.stringify(graph.names[vertex]))
  if (!cycle) return undefined
  const long = cycle.length > MAX_CYCLE_SHOWN
  const shown = long
    ? [...cycle.slice(0, MAX_CYCLE_SHOWN - 2), `(${cycle.length - MAX_CYCLE_SHOWN + 1} more)`, cycle.at(-1)]
    : cycle
  return `dag-dfs needs an acyclic graph, and this has the cycle ${[...shown, cycle[0]].join(' → ')}; use planar-dfs`
}

/** It uses up the lists. */
function findCycle(successors: number[][]): number[] | undefined {
  const untried = successors.map((list) => list.reverse())
  const [UNSEEN, OPEN, CLOSED] = [0, 1, 2]
  const state = new Uint8Array(untried.length)
  for (const first of untried.keys()) {
    for (const path = state[first] === UNSEEN ? [first] : []; path.length > 0;) {
      const vertex = path[path.length - 1]
      const head = untried[vertex].pop()
      state[vertex] = head === undefined ? CLOSED : OPEN
      if (head === undefined) path.pop()
      else if (state[head] === UNSEEN) path.push(head)
      else if (state[head] === OPEN && head !== vertex) return path.slice(path.indexOf(head))
    }
  }
  return undefined
}
