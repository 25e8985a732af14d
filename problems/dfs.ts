// Depth-first search as a problem. Spread one of these into a definition whose `build` returns a `SearchTree`.
import type { GraphValues, Mark } from '../src/definition/graph-types.ts'
import type { Values } from '../src/definition/types.ts'
import { NONE, Words } from '../src/language/index.ts'
import { counted, formatCount } from '../src/support/index.ts'
import { checkDfs, checkLexicographic, type DfsResult } from './dfs-check.ts'

export interface SearchTree {
  /** None for the root, and for a vertex that it does not reach. */
  readonly parent: Words
  /** The vertices in the order of their discovery, the root first, and then none. */
  readonly order: Words
}

type Rooted = Pick<GraphValues, 'graph' | 'root'>

export interface DfsProblem {
  readonly result: (output: Values<SearchTree>, input: GraphValues) => DfsResult
  readonly check: (result: DfsResult, input: Rooted) => true | string
  readonly describe: (result: DfsResult) => string
  readonly draw: { readonly marks: (result: DfsResult) => Mark[] }
}

/** Any DFS tree from the root. */
export const dfsProblem: DfsProblem = {
  result({ parent, order }, { names }) {
    const listed = new Uint8Array(names.length)
    const tree: [string, string][] = []
    for (let time = 0; time < order.length && order[time] !== NONE; time++) {
      listed[order[time]] = 1
      if (time > 0) tree.push([names[parent[order[time]]], names[order[time]]])
    }
    return { root: names[order[0]], tree, unreached: names.filter((_, vertex) => !listed[vertex]) }
  },
  check: (result, { graph, root }) => checkDfs(graph, root, result) ?? true,
  describe({ root, tree, unreached }) {
    const rest = unreached.length ? `, with ${formatCount(unreached.length)} unreached` : ''
    return `a DFS tree of ${counted(tree.length + 1, 'vertex', 'vertices')} from ${JSON.stringify(root)}${rest}`
  },
  draw: {
    marks: ({ root, tree, unreached }) => [
      { arcs: tree, colour: 'blue', label: `tree arc (${formatCount(tree.length)})` },
      { vertices: tree.flat(), colour: 'blue', style: 'pale', label: 'reached' },
      { vertices: unreached, colour: 'grey', style: 'outline', label: `unreached (${formatCount(unreached.length)})` },
      { vertices: [root], colour: 'ink', style: 'ring', label: 'root' },
    ],
  },
}

/** The DFS tree that tries each vertex's arcs in the order of the file. */
export const lexDfsProblem: DfsProblem & { readonly graphs: 'ordered' } = {
  ...dfsProblem,
  graphs: 'ordered',
  check: (result, { graph, root }) => checkDfs(graph, root, result) ?? checkLexicographic(graph, root, result) ?? true,
}
