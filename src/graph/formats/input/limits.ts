import { formatCount } from '../../../support/index.ts'

/** What the readers accept. The table in docs/formats.md repeats these, and a test keeps the two alike. */
export const LIMITS = {
  /** Of a file after unpacking, or of one graph in a stream. Just under the longest string that Node can hold. */
  bytes: 500_000_000,
  vertices: 10_000_000,
  /** Enough for any simple planar digraph on that many vertices. An undirected edge counts twice. */
  arcs: 60_000_000,
  /** Of subgraphs, XML elements, GML lists and JSON values. */
  nesting: 1000,
  /** Of one line of a table or a mesh. */
  fields: 1_000_000,
  /** JSON is parsed whole, at tens of bytes a value. */
  jsonValues: 30_000_000,
} as const

const UNITS: Record<keyof typeof LIMITS, string> = {
  bytes: 'bytes',
  vertices: 'vertices',
  arcs: 'arcs',
  nesting: 'levels of nesting',
  fields: 'fields on a line',
  jsonValues: 'JSON values',
}

/** The cause to give when input passes a limit. */
export function pastLimit(limit: keyof typeof LIMITS): string {
  return `more than the limit of ${formatCount(LIMITS[limit])} ${UNITS[limit]}`
}
