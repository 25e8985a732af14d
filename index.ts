// The package on Node, which adds threads, files and a font.
import type { ReadOptions } from './src/graph/formats/input/read-options.ts'
import type { Digraph } from './src/graph/types.ts'
import { evaluatorWith, type Evaluate } from './src/library/evaluate.ts'
import { READ_FIELDS } from './src/library/graph.ts'
import { rendererWith, type Render } from './src/library/render.ts'
import { ThreadPool } from './src/node/threads.ts'
import { TEXT, fields, validate } from './src/support/validate.ts'

export * from './portable.ts'

export const evaluate: Evaluate = evaluatorWith(ThreadPool)

export const render: Render = rendererWith(async () => (await import('./src/node/pictures/tools.ts')).DRAWING_TOOLS)

/** The graph in a file of any format that the command line reads. */
export async function readGraph(path: string, options: ReadOptions = {}): Promise<Digraph> {
  validate('readGraph', { path }, fields({ path: TEXT }))
  validate('readGraph', options, fields({}, READ_FIELDS))
  return (await import('./src/node/files/graph-file.ts')).readGraphFile(path, options)
}
