import type { RecordFigure } from '../../src/language/dag.ts'
import { NONE } from '../../src/language/index.ts'
import type { Workspace } from '../../src/language/solver.ts'
import { leastInComponent } from '../components/solve.ts'
import { leastInStrongComponent } from '../scc/solve.ts'
import { ownNumbers, type LivePlane } from './plane.ts'

/** The least vertex of each strong component that has others in two or more of its faces. */
function noncompactComponents(graph: LivePlane, space: Workspace): number[] {
  const { n, m, tail, head, next } = graph
  const component = leastInStrongComponent(graph, ownNumbers(n, space), space)
  const occupiedFaces = space.array(n, 0)
  const seen = space.array(m, 0)
  const isEdge = (dart: number): boolean => head[dart] !== NONE || head[dart ^ 1] !== NONE
  const isInner = (dart: number): boolean => isEdge(dart) && component[tail[dart]] === component[tail[dart ^ 1]]
  const noncompact: number[] = []
  for (let first = 0; first < m; first++) {
    if (seen[first] || !isEdge(first) || isInner(first)) continue
    for (let dart = first; !seen[dart]; dart = next[isInner(dart) ? dart ^ 1 : dart]) seen[dart] = 1
    if (++occupiedFaces[component[tail[first]]] === 2) noncompact.push(component[tail[first]])
  }
  return noncompact
}

/** The most noncompact components in any one connected piece. */
function mostNoncompact(graph: LivePlane, space: Workspace): number {
  const noncompact = noncompactComponents(graph, space)
  if (noncompact.length < 2) return noncompact.length
  const piece = leastInComponent(graph, ownNumbers(graph.n, space), space)
  const inPiece = space.array(graph.n, 0)
  return noncompact.reduce((most, vertex) => Math.max(most, ++inPiece[piece[vertex]]), 0)
}

export function tooManyNoncompact(graph: LivePlane, space: Workspace, record?: RecordFigure): string | undefined {
  const most = mostNoncompact(graph, space)
  record?.('noncompact components in a piece', most)
  return most > 1 ? `a connected piece has ${most} noncompact strong components` : undefined
}
