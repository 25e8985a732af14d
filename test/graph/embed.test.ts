import { expect, test } from 'vitest'
import { embed, requirePlane } from '../../src/graph/planarity/embed.ts'
import { InputError } from '../../src/support/errors.ts'
import { digraph, expectPlane } from './helpers.ts'

/** Arcs written as pairs of digits. */
const parse = (n: number, text: string) =>
  digraph(
    n,
    text.split(' ').map((arc) => arc.split('').map(Number)),
  )
const K4 = '01 02 03 12 13 23'
const K5 = `${K4} 04 14 24 34`

test('drops loops and repeats, merges opposite arcs, and remembers the order of the file', () => {
  const { tail, arc, firstArc } = embed(parse(4, '11 21 01 21 12 12'))!
  expect([...tail]).toEqual([2, 1, 0, 1])
  expect([...arc]).toEqual([1, 1, 1, 0])
  expect([...firstArc]).toEqual([1, 4, 2, -1])
})

test.each([0, 1, 5])('embeds %i vertices with no edges', (n) => {
  expect(embed(digraph(n, []))).toMatchObject({ n, tail: { length: 0 }, next: { length: 0 } })
})

test.each([
  ['of a torus', '123 023 013 012'],
  ['that misses a neighbour', '12 032 013 021'],
])('replaces a rotation %s', (_, lists) => {
  const rotation = lists.split(' ').map((list) => list.split('').map(Number))
  expectPlane(embed({ ...parse(4, K4), rotation })!)
})

test('a refusal names the source and the witness', () => {
  expect(() => requirePlane(parse(5, K5), 'k5.txt')).toThrow(
    new InputError('k5.txt: the graph is not planar: it contains K5 on {0, 1, 2, 3, 4}'),
  )
  expect(() => requirePlane(parse(7, '03 04 05 13 14 15 23 24 26 65'), 'g')).toThrow(
    'a subdivision of K3,3 on {0, 1, 2} and {3, 4, 5}, joined by 2–6–5, and otherwise by edges',
  )
})

test('a refusal shortens long paths', () => {
  const { tails, heads } = parse(5, K5)
  const arcs = Array.from(tails, (u, a) => [u, heads[a]]).slice(1)
  const detour = Array.from({ length: 99 }, (_, i) => [5 + i, 6 + i])
  expect(() => requirePlane(digraph(105, [...arcs, [0, 5], ...detour, [104, 1]]), 'g')).toThrow('0–5–(98 more)–104–1')
})

test('a refusal gives the genus of a mesh, and keeps odd names on one harmless line', () => {
  const names = ['a, b', 'two\nlines', '\u001b[2J\u009b', 'é', '']
  expect(() => requirePlane({ ...parse(5, K5), names, genus: 1 }, 'm.off')).toThrow(
    String.raw`m.off: the mesh has genus 1, so its graph is not planar: it contains K5 on {"a, b", "two\nlines", "\u001b[2J\u009b", é, ""}`,
  )
})
