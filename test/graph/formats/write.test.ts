import { existsSync, readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readGraphFile, writeGraph } from '../../../src/node/files/graph-file.ts'
import { SAMPLES, arcsOf, file, folder } from './helpers.ts'

function digraph(names: string[], arcs: number[][]) {
  return { names, tails: Int32Array.from(arcs, ([tail]) => tail), heads: Int32Array.from(arcs, ([, head]) => head) }
}

const numbered = (first: number) =>
  fc.integer({ min: 1, max: 70 }).map((n) => Array.from({ length: n }, (_, v) => `${first + v}`))
const named = (units: string[]) => {
  const name = fc.string({ unit: fc.constantFrom(...units), minLength: 1, maxLength: 3 })
  return fc.uniqueArray(fc.oneof(name, fc.constantFrom('source', 'target', 'from', 'to', 'node', '--', '->')), {
    minLength: 1,
  })
}
const PLAIN = ['a', '0', '1', 'é', '😀', ',', ';', '|', '&', '<', "'", '{', ']', '-']
const AWKWARD = [...PLAIN, ' ', '"', '\n', '\r', '\t', '#', '%', '/', '&amp;']

function graphs(names: fc.Arbitrary<string[]>, { edges = false, simple = false } = {}) {
  return fc.tuple(names, fc.array(fc.tuple(fc.nat(), fc.nat())), fc.boolean()).map(([names, pairs, undirected]) => {
    let arcs = pairs.map((pair) => pair.map((v) => v % names.length))
    if (edges || undirected) arcs = arcs.flatMap((arc) => [arc, arc.toReversed()])
    if (simple) arcs = [...new Map(arcs.filter(([v, w]) => v !== w).map((arc) => [`${arc.join()}`, arc])).values()]
    return digraph(names, arcs)
  })
}

test.each([
  ['g.edgelist', graphs(named(PLAIN))],
  ['g.txt.gz', graphs(numbered(0))],
  ['g.csv', graphs(named(AWKWARD))],
  ['g.tsv', graphs(named(AWKWARD))],
  ['g.dot', graphs(named([...AWKWARD, '\\\\', '\\n']))],
  ['g.graphml', graphs(named(AWKWARD))],
  ['g.gml', graphs(named([...AWKWARD, '\\']))],
  ['g.json', graphs(named([...AWKWARD, '\\', '\0']))],
  ['g.dimacs', graphs(numbered(1))],
  ['g.g6', graphs(numbered(0), { edges: true, simple: true })],
  ['g.s6', graphs(numbered(0), { edges: true })],
  ['g.d6', graphs(numbered(0), { simple: true })],
])('%s gives back what was written, first vertex first', async (name, arbitrary) => {
  const property = fc.asyncProperty(arbitrary, async (graph) => {
    await writeGraph(graph, `${folder}/${name}`)
    const back = await readGraphFile(`${folder}/${name}`, { warn: () => {} })
    expect(back.names[0]).toBe(graph.names[0])
    expect(back.names.toSorted()).toEqual(graph.names.toSorted())
    expect(arcsOf(back).sort()).toEqual(arcsOf(graph).sort())
  })
  await fc.assert(property, { numRuns: Number(process.env.POLYLOG_FUZZ_RUNS ?? 60) })
})

test('sparse6 pads so that no loop appears at the last vertex', async () => {
  const edges = [
    [0, 2],
    [2, 0],
    [1, 2],
    [2, 1],
  ]
  await writeGraph(digraph(['0', '1', '2', '3'], edges), `${folder}/padded.s6`)
  expect(readFileSync(`${folder}/padded.s6`, 'utf8')).toBe(':CoJ\n')
})

test.each([
  ['no.edgelist', ['a b'], [], 'cannot hold the name "a b"'],
  ['no.dot', ['a\\'], [], 'cannot hold the name'],
  ['no.graphml', ['\x01'], [], 'cannot hold the name'],
  ['no.dimacs', ['a'], [], 'numbers the vertices'],
  ['no.g6', ['0', '1'], [[0, 1]], 'one way only'],
  ['no.d6', ['0'], Array(2).fill([0, 0]), 'repeated arcs'],
  ['no.off', ['0'], [], 'read but not written'],
  ['no.xyz', ['0'], [], 'does not tell the format'],
])('%s is refused, and leaves no file', async (name, names, arcs, message) => {
  await expect(writeGraph(digraph(names, arcs), `${folder}/${name}`)).rejects.toThrow(message)
  expect(existsSync(`${folder}/${name}`)).toBe(false)
})

test('JSON keeps a plane embedding, and warns of any other', async () => {
  const graph = await readGraphFile(file('k4.pc', SAMPLES['one.pc']))
  const rotation = graph.rotation!
  for (const around of [rotation[0], rotation[0].toReversed(), [1, 2]]) {
    const warnings: string[] = []
    await writeGraph({ ...graph, rotation: rotation.with(0, around) }, `${folder}/k4.json`)
    const back = await readGraphFile(`${folder}/k4.json`, { warn: (message) => warnings.push(message) })
    expect([back.rotation, warnings.length]).toEqual(around === rotation[0] ? [rotation, 0] : [undefined, 1])
  }
})
