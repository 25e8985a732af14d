// A simple cycle separator as a problem. A circuit for it takes the `Darts` of a triangulation.
import { NONE, formatCount } from '../../author.ts'
import type { Bits, Circuit, Graph, GraphValues, Mark, Values, Words } from '../../author.ts'
import { checkCycle, type CycleResult } from './check.ts'

export interface CycleOutputs {
  /** The cycle's vertices in order, from its least, and then none. */
  readonly cycle: Words
  /** By place on the cycle: whether the edge on to the next place came from triangulating. */
  readonly added: Bits
  /** By vertex. */
  readonly inside: Bits
  readonly outside: Bits
}

export type CycleCircuit = Circuit<Graph, CycleResult>

const SMALLEST = 3

const edgesOf = (cycle: readonly string[]): [string, string][] =>
  cycle.map((name, place) => [name, cycle[(place + 1) % cycle.length]])

export const cycleProblem = {
  graphs: 'triangulated' as const,
  refuse: (_: GraphValues, n: number): string | undefined =>
    n < SMALLEST ? `a cycle separator needs at least ${SMALLEST} vertices, and the graph has ${n}` : undefined,
  result(outputs: Values<CycleOutputs>, { names }: GraphValues): CycleResult {
    const cycle = outputs.cycle.filter((vertex) => vertex !== NONE).map((vertex) => names[vertex])
    const those = <T>(items: readonly T[], chosen: readonly boolean[]): T[] => items.filter((_, lane) => chosen[lane])
    return {
      cycle,
      inside: those(names, outputs.inside),
      outside: those(names, outputs.outside),
      addedEdges: those(edgesOf(cycle), outputs.added),
    }
  },
  check: (result: CycleResult, { graph }: GraphValues): true | string => checkCycle(graph, result) ?? true,
  describe({ cycle, inside, outside, addedEdges }: CycleResult): string {
    const [length, within, without, added] = [cycle, inside, outside, addedEdges].map((list) =>
      formatCount(list.length),
    )
    const rest = addedEdges.length ? `; triangulating added ${added} of its edges` : ''
    return `a cycle of ${length} vertices, with ${within} inside and ${without} outside${rest}`
  },
  draw: { marks, note: 'Either side of the cycle may be the one drawn outermost.' },
}

function marks({ cycle, inside, outside, addedEdges }: CycleResult): Mark[] {
  const sized = (text: string, { length }: readonly unknown[]): string => `${text} (${formatCount(length)})`
  const given = edgesOf(cycle).filter(([from]) => !addedEdges.some(([tail]) => tail === from))
  return [
    { vertices: cycle, colour: 'red', label: sized('cycle', cycle) },
    { vertices: inside, colour: 'blue', style: 'pale', label: sized('inside', inside) },
    { vertices: outside, colour: 'gold', style: 'outline', label: sized('outside', outside) },
    { arcs: given, colour: 'red', style: 'line', label: 'edge of the cycle' },
    { arcs: addedEdges, colour: 'red', style: 'dashed', label: sized('added by triangulating', addedEdges) },
  ]
}
