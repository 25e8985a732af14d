import { byteText } from '../../../support/index.ts'
import { numerals } from '../../edges.ts'
import type { Digraph } from '../../types.ts'
import { GraphBuilder } from '../input/builder.ts'
import type { Input } from '../input/input.ts'

const HEADER = /^>>planar_code( le| be)?<</
const MAX_HEADER_BYTES = 18

interface Entry {
  readonly rotation: number[][]
  readonly end: number
}

/**
 * plantri's planar_code: n, then each vertex's neighbours in cyclic order, numbered from 1 and closed by a 0.
 * A graph that starts with a zero byte has two bytes an entry.
 */
export async function* readPlanarCode(input: Input): AsyncGenerator<Digraph> {
  const { source } = input
  let byteOrder: string | undefined
  let count = 0
  for (let wanted = MAX_HEADER_BYTES; ;) {
    const bytes = await source.peek(wanted)
    if (bytes.length === 0) return
    // Files joined end to end repeat the header. No graph starts that way: 62 vertices have no neighbour "p".
    const header = HEADER.exec(byteText(bytes, MAX_HEADER_BYTES))
    if (header) {
      byteOrder = header[1]?.trim()
      source.skip(header[0].length)
      continue
    }
    const place = `graph ${count + 1}`
    const builder = new GraphBuilder(input, () => place)
    const entry = readEntry(bytes, byteOrder, builder, (cause) => input.error(place, cause))
    if (!entry && bytes.length < wanted) throw input.error(place, 'the file ends inside this graph')
    wanted = entry ? MAX_HEADER_BYTES : source.widened(bytes.length)
    if (!entry) continue
    if (!isSymmetric(entry.rotation)) throw input.error(place, 'a vertex lists a neighbour that does not list it back')
    source.skip(entry.end)
    count++
    yield embedded(entry.rotation, builder)
  }
}

/** Nothing if the bytes run out first. */
function readEntry(
  bytes: Uint8Array,
  byteOrder: string | undefined,
  builder: GraphBuilder,
  error: (cause: string) => Error,
): Entry | undefined {
  const size = bytes[0] === 0 ? 2 : 1
  const little = size === 2 && (byteOrder ? byteOrder === 'le' : !fitsBigEndian(bytes))
  const rotation: number[][] = []
  let [n, darts] = [-1, 0]
  let around: number[] = []
  for (let at = size - 1; at + size <= bytes.length; at += size) {
    const value = size === 1 ? bytes[at] : little ? bytes[at] + 256 * bytes[at + 1] : 256 * bytes[at] + bytes[at + 1]
    if (n < 0) n = value
    else if (value > n)
      throw error(`vertex ${rotation.length + 1} has the neighbour ${value}, but there are ${n} vertices`)
    else if (value > 0) {
      around.push(value - 1)
      builder.allow('arcs', ++darts)
    } else {
      rotation.push(around)
      around = []
    }
    if (n === 0) throw error('the graph has no vertices')
    if (rotation.length === n) return { rotation, end: at + size }
  }
  return undefined
}

/** With no order in the header, big-endian is the rule. Some programs write the other, which then gives larger numbers. */
function fitsBigEndian(bytes: Uint8Array): boolean {
  let excess = 0
  for (let at = 3; at + 1 < Math.min(bytes.length, MAX_HEADER_BYTES); at += 2) excess += bytes[at] - bytes[at + 1]
  return excess <= 0
}

/** Each vertex must be listed by its neighbours as often as it lists them, and a loop has two ends. */
function isSymmetric(rotation: readonly number[][]): boolean {
  const listedBy = rotation.map((): number[] => [])
  rotation.forEach((around, v) => around.forEach((w) => listedBy[w].push(v)))
  const balance = rotation.map(() => 0)
  return rotation.every((around, v) => {
    for (const w of around) balance[w]++
    const loopEnds = balance[v]
    return loopEnds % 2 === 0 && around.length === listedBy[v].length && listedBy[v].every((w) => balance[w]-- > 0)
  })
}

function embedded(rotation: readonly number[][], builder: GraphBuilder): Digraph {
  rotation.forEach((around, v) => {
    let loopEnds = 0
    for (const w of around) if (v < w || (v === w && loopEnds++ % 2 === 0)) builder.link(v, w, false)
  })
  return { ...builder.finish(numerals(rotation.length, 1)), rotation }
}
