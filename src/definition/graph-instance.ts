import { embed, requirePlane, type EmbeddedGraph } from '../graph/planarity/embed.ts'
import type { Digraph } from '../graph/types.ts'

export interface GraphInstance {
  readonly graph: Digraph
  readonly plane: EmbeddedGraph
  readonly root: number
}

/** Embeds a graph, or refuses it. `source` names it in the message. */
export function graphInstance(graph: Digraph, root = 0, source = 'the graph'): GraphInstance {
  return { graph, plane: requirePlane(graph, source), root }
}

/** The same, but none for a graph that is not planar. */
export function embeddedInstance(graph: Digraph, root: number): GraphInstance | undefined {
  const plane = embed(graph)
  return plane && { graph, plane, root }
}

export function isGraph(input: unknown): input is Digraph {
  const { names, tails, heads } = Object(input) as Partial<Digraph>
  if (!Array.isArray(names) || names.length === 0 || tails?.length !== heads?.length) return false
  return [tails, heads].every((ends) => ends instanceof Int32Array && ends.every((v) => v >= 0 && v < names.length))
}
