import { byteText } from '../../../support/index.ts'
import { firstParallel } from '../../edges.ts'
import type { Digraph } from '../../types.ts'
import { LIMITS } from '../input/limits.ts'
import { BIAS, vertexWidth } from '../readers/graph6.ts'
import { hasRepeats, links, requireNumbered, type Refuse } from './common.ts'

export function writeGraph6(graph: Digraph, refuse: Refuse): string[] {
  const n = graph.names.length
  const edges = edgesOf(graph, refuse)
  if (edges.some(([v, w]) => v === w) || hasRepeats(graph)) refuse('loops or repeated edges; sparse6 (.s6) can')
  const ones = edges.map(([low, high]) => (high * (high - 1)) / 2 + low)
  return [matrixLine('', graph, (n * (n - 1)) / 2, ones, refuse)]
}

export function writeDigraph6(graph: Digraph, refuse: Refuse): string[] {
  const n = graph.names.length
  if (hasRepeats(graph)) refuse('repeated arcs')
  const ones = Array.from(links(graph), ([tail, head]) => tail * n + head)
  return [matrixLine('&', graph, n * n, ones, refuse)]
}

export function writeSparse6(graph: Digraph, refuse: Refuse): string[] {
  requireNumbered(graph, refuse)
  const n = graph.names.length
  const width = vertexWidth(n)
  const edges = edgesOf(graph, refuse).sort((a, b) => a[1] - b[1] || a[0] - b[0])
  const sextets = new Uint8Array(Math.ceil((edges.length * (width + 1)) / 3))
  let [at, v] = [0, 0]
  const put = (value: number, count: number): void => {
    for (; count > 0; count--, at++) if ((value >> (count - 1)) & 1) setBit(sextets, at)
  }
  for (const [low, high] of edges) {
    if (high > v + 1) put((1 << width) | high, width + 1)
    put(((high === v + 1 ? 1 : 0) << width) | low, width + 1)
    v = high
  }
  // Padding is all ones, except where that would read as a loop at the last vertex.
  const padding = (6 - (at % 6)) % 6
  put(n === 1 << width && v === n - 2 && padding > width ? (1 << (padding - 1)) - 1 : -1, padding)
  return [`:${sizeCode(n)}${characters(sextets.subarray(0, at / 6))}\n`]
}

/** The edges as [low, high], of a graph in which every arc has its own reverse. */
function edgesOf(graph: Digraph, refuse: Refuse): [number, number][] {
  const { names, tails, heads } = graph
  const first = firstParallel({ n: names.length, tails, heads })
  const balance = new Int32Array(tails.length)
  const edges: [number, number][] = []
  for (const [arc, tail] of tails.entries()) {
    const forward = tail === heads[arc] ? balance[first[arc]] === 0 : tail < heads[arc]
    balance[first[arc]] += forward ? 1 : -1
    if (forward) edges.push([tail, heads[arc]])
  }
  if (balance.some((count) => count !== 0)) refuse('an arc that runs one way only; digraph6 (.d6) can')
  return edges
}

function matrixLine(mark: string, graph: Digraph, bits: number, ones: readonly number[], refuse: Refuse): string {
  requireNumbered(graph, refuse)
  const n = graph.names.length
  if (bits / 6 > LIMITS.bytes - 10) refuse(`the matrix of ${n} vertices within the size limit; use an edge list`)
  const sextets = new Uint8Array(Math.ceil(bits / 6))
  for (const at of ones) setBit(sextets, at)
  return `${mark}${sizeCode(n)}${characters(sextets)}\n`
}

function setBit(sextets: Uint8Array, at: number): void {
  sextets[Math.floor(at / 6)] |= 32 >> (at % 6)
}

function sizeCode(n: number): string {
  const [marks, count] = n < 63 ? ['', 1] : n < 63 * 4096 ? ['~', 3] : ['~~', 6]
  return marks + characters(new Uint8Array(count).map((_, at) => (n >> (6 * (count - 1 - at))) & 63))
}

function characters(sextets: Uint8Array): string {
  return byteText(sextets.map((bits) => bits + BIAS))
}
