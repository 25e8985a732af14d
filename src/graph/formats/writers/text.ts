import { withEntities } from '../../../support/index.ts'
import type { Digraph } from '../../types.ts'
import { PLAIN_HEADER } from '../table/header.ts'
import { hasRepeats, isUndirected, links, refuseNames, requireNumbered, type Refuse } from './common.ts'

/** Rows of arcs. A vertex has a row to itself if it has no arc, or if it is the first and would not come first. */
function* tableRows(graph: Digraph, cells: readonly string[], delimiter: string, alone: string): Generator<string> {
  const written = new Uint8Array(cells.length)
  if (cells.length > 0 && graph.tails[0] !== 0) {
    written[0] = 1
    yield `${cells[0]}${alone}\n`
  }
  for (const [tail, head] of links(graph)) {
    written[tail] = written[head] = 1
    yield `${cells[tail]}${delimiter}${cells[head]}\n`
  }
  for (const [v, cell] of cells.entries()) if (!written[v]) yield `${cell}${alone}\n`
}

export function* writeEdgeList(graph: Digraph, refuse: Refuse): Generator<string> {
  refuseNames(graph, /^$|^(["%]|\/\/)|[\s#\p{Cc}\p{Cs}]/u, refuse)
  // Where names are not all numbers, this line keeps the first arc from being taken for a header.
  if (!graph.names.every((name) => /^\d+$/.test(name))) yield `${PLAIN_HEADER}\n`
  yield* tableRows(graph, graph.names, ' ', '')
}

function* writeDelimited(graph: Digraph, refuse: Refuse, delimiter: string): Generator<string> {
  refuseNames(graph, /^$|[\0\p{Cs}]/u, refuse)
  const cells = graph.names.map((name) => (/^[%#/]|[\s",;|]/.test(name) ? `"${name.replaceAll('"', '""')}"` : name))
  const header = graph.names.some((name) => name === 'source' || name === 'target')
    ? ['Source', 'Target']
    : ['source', 'target']
  yield `${header.join(delimiter)}\n`
  yield* tableRows(graph, cells, delimiter, delimiter)
}

export function writeCsv(graph: Digraph, refuse: Refuse): Iterable<string> {
  return writeDelimited(graph, refuse, ',')
}

export function writeTsv(graph: Digraph, refuse: Refuse): Iterable<string> {
  return writeDelimited(graph, refuse, '\t')
}

export function* writeDot(graph: Digraph, refuse: Refuse): Generator<string> {
  // DOT has no escape for a backslash, so an odd run of them cannot stand before a quote or a line end.
  refuseNames(graph, /(?<!\\)(\\\\)*\\(["\r\n]|$)|[\0\p{Cs}]/u, refuse)
  const ids = graph.names.map((name) => (/^\d+$/.test(name) ? name : `"${name.replaceAll('"', '\\"')}"`))
  const undirected = isUndirected(graph)
  yield undirected ? 'graph {\n' : 'digraph {\n'
  for (const id of ids) yield `  ${id};\n`
  for (const [tail, head] of links(graph, undirected))
    yield `  ${ids[tail]} ${undirected ? '--' : '->'} ${ids[head]};\n`
  yield '}\n'
}

export function* writeGraphml(graph: Digraph, refuse: Refuse): Generator<string> {
  refuseNames(graph, /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u, refuse)
  const ids = graph.names.map((name) => `"${withEntities(name)}"`)
  const undirected = isUndirected(graph)
  yield '<?xml version="1.0" encoding="UTF-8"?>\n<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n'
  yield `  <graph edgedefault="${undirected ? 'undirected' : 'directed'}">\n`
  for (const id of ids) yield `    <node id=${id}/>\n`
  for (const [tail, head] of links(graph, undirected)) yield `    <edge source=${ids[tail]} target=${ids[head]}/>\n`
  yield '  </graph>\n</graphml>\n'
}

export function* writeGml(graph: Digraph): Generator<string> {
  const labels = graph.names.map((name) => `"${withEntities(name, /["&\\]|[^ -~]/gu)}"`)
  const ids = graph.names.map((name, v) => (/^(0|[1-9]\d{0,8})$/.test(name) ? name : labels[v]))
  const undirected = isUndirected(graph)
  yield `graph [\n  directed ${undirected ? 0 : 1}\n${hasRepeats(graph) ? '  multigraph 1\n' : ''}`
  for (const [v, id] of ids.entries()) yield `  node [ id ${id} label ${labels[v]} ]\n`
  for (const [tail, head] of links(graph, undirected)) yield `  edge [ source ${ids[tail]} target ${ids[head]} ]\n`
  yield ']\n'
}

export function* writeDimacs(graph: Digraph, refuse: Refuse): Generator<string> {
  requireNumbered(graph, refuse)
  const undirected = isUndirected(graph)
  const [n, arcs] = [graph.names.length, graph.tails.length]
  yield undirected ? `p edge ${n} ${arcs / 2}\n` : `p sp ${n} ${arcs}\n`
  for (const [tail, head] of links(graph, undirected)) {
    yield undirected ? `e ${tail + 1} ${head + 1}\n` : `a ${tail + 1} ${head + 1} 1\n`
  }
}

export function* writeNodeLink(graph: Digraph): Generator<string> {
  const ids = graph.names.map((name) => JSON.stringify(name))
  const undirected = isUndirected(graph)
  yield `{\n  "version": 1,\n  "directed": ${!undirected},\n  "multigraph": ${hasRepeats(graph)},\n  "graph": {},\n`
  yield '  "nodes": ['
  for (const [v, id] of ids.entries()) {
    const rotation = graph.rotation ? `, "rotation": [${graph.rotation[v].map((w) => ids[w]).join(', ')}]` : ''
    yield `${v > 0 ? ',' : ''}\n    { "id": ${id}${rotation} }`
  }
  yield '\n  ],\n  "links": ['
  let comma = ''
  for (const [tail, head] of links(graph, undirected)) {
    yield `${comma}\n    { "source": ${ids[tail]}, "target": ${ids[head]} }`
    comma = ','
  }
  yield '\n  ]\n}\n'
}
