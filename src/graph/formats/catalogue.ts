import { extensionOf, unknownName } from '../../support/index.ts'
import type { Digraph } from '../types.ts'
import type { Input } from './input/input.ts'

export type Reader = (input: Input) => AsyncIterable<Digraph>
/** Yields the file piece by piece. It calls `refuse`, before its first piece, if the format cannot hold the graph. */
export type Writer = (graph: Digraph, refuse: (why: string) => never) => Iterable<string>

interface Format {
  readonly extensions: readonly string[]
  readonly reader: () => Promise<Reader>
  readonly writer?: () => Promise<Writer>
}

const table = async (): Promise<Reader> => (await import('./table/table.ts')).readTable
const nauty = async (): Promise<Reader> => (await import('./readers/graph6.ts')).readGraph6Family
const textWriters = () => import('./writers/text.ts')
const nautyWriters = () => import('./writers/nauty.ts')

/** Every format. Code is loaded only when a file needs it. */
export const FORMATS: Readonly<Record<string, Format>> = {
  edgelist: {
    extensions: ['.edgelist', '.edges', '.el'],
    reader: table,
    writer: async () => (await textWriters()).writeEdgeList,
  },
  csv: { extensions: ['.csv'], reader: table, writer: async () => (await textWriters()).writeCsv },
  tsv: { extensions: ['.tsv', '.tab'], reader: table, writer: async () => (await textWriters()).writeTsv },
  dot: {
    extensions: ['.dot', '.gv'],
    reader: async () => (await import('./readers/dot.ts')).readDot,
    writer: async () => (await textWriters()).writeDot,
  },
  graphml: {
    extensions: ['.graphml', '.graphmlz'],
    reader: async () => (await import('./readers/graphml.ts')).readGraphml,
    writer: async () => (await textWriters()).writeGraphml,
  },
  gml: {
    extensions: ['.gml'],
    reader: async () => (await import('./readers/gml.ts')).readGml,
    writer: async () => (await textWriters()).writeGml,
  },
  dimacs: {
    extensions: ['.dimacs', '.gr', '.col', '.clq'],
    reader: async () => (await import('./readers/dimacs.ts')).readDimacs,
    writer: async () => (await textWriters()).writeDimacs,
  },
  json: {
    extensions: ['.json'],
    reader: async () => (await import('./readers/node-link.ts')).readNodeLink,
    writer: async () => (await textWriters()).writeNodeLink,
  },
  graph6: { extensions: ['.g6', '.graph6'], reader: nauty, writer: async () => (await nautyWriters()).writeGraph6 },
  sparse6: { extensions: ['.s6', '.sparse6'], reader: nauty, writer: async () => (await nautyWriters()).writeSparse6 },
  digraph6: {
    extensions: ['.d6', '.digraph6'],
    reader: nauty,
    writer: async () => (await nautyWriters()).writeDigraph6,
  },
  planar_code: {
    extensions: ['.pc', '.plc', '.planar_code'],
    reader: async () => (await import('./readers/planar-code.ts')).readPlanarCode,
  },
  off: { extensions: ['.off'], reader: async () => (await import('./readers/mesh.ts')).readOff },
  obj: { extensions: ['.obj'], reader: async () => (await import('./readers/mesh.ts')).readObj },
}

export const FORMAT_NAMES = Object.keys(FORMATS)

const ALIASES = new Map([
  ['pace', 'dimacs'],
  ['nodelink', 'json'],
])

/** The format that a name means: its name, however punctuated, or one of its extensions. */
export function formatNamed(name: string): string {
  const bare = (text: string): string => text.toLowerCase().replace(/[-_. ]/g, '')
  const wanted = bare(name)
  const found = FORMAT_NAMES.find((format) => [format, ...FORMATS[format].extensions].map(bare).includes(wanted))
  const format = found ?? ALIASES.get(wanted)
  if (format === undefined) throw unknownName('format', name, FORMAT_NAMES)
  return format
}

export function formatOfPath(path: string): string | undefined {
  const extension = extensionOf(path.toLowerCase().replace(/\.gz$/, ''))
  return FORMAT_NAMES.find((format) => FORMATS[format].extensions.includes(extension))
}
