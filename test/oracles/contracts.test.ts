import { expect, test } from 'vitest'
import { components, distance, earlierBelow, laterBelow, rank, reach, reachUnique } from '../../oracles/index.ts'
import { scanSum, scc, sort, spanningForest } from '../../oracles/index.ts'
import { evaluateDag } from '../../src/evaluate/evaluate.ts'
import { NONE as _, bits, module, words } from '../../src/language/index.ts'
import { buildDag } from '../../src/language/structure.ts'
import { lists } from '../agree.ts'

function answer(ask: (query: never) => object, query: Record<string, number[]>) {
  const ports = Object.entries(query).map(([name, { length }]) => [
    name,
    name === 'source' ? bits(length) : words(length, 9),
  ])
  return lists(evaluateDag(buildDag(Object.fromEntries(ports), module('asker', ask)), query, { strict: true }).outputs)
}

// 0 ⇄ 1 → 2, and 3 → 2; 4 is alone.
const arcs = { tail: [0, 1, 1, 3], head: [1, 0, 2, 2] }

test('graph oracles on a small digraph', () => {
  expect(answer(reach, { ...arcs, label: [_, 7, _, 3, _] })).toEqual([[7, 7, 3, 3, _]])
  expect(answer(scc, { ...arcs, label: [0, 1, 2, 3, 4] })).toEqual([[0, 0, 2, 3, 4]])
  expect(answer(components, { ...arcs, label: [9, 8, 7, _, _] })).toEqual([[7, 7, 7, 7, _]])
  expect(answer(spanningForest, arcs)).toEqual([[1, 0, 1, 1]])
  expect(answer(distance, { ...arcs, source: [1, 0, 0, 0, 0] })).toEqual([[0, 1, 2, _, _]])
  expect(answer(distance, { ...arcs, source: [1, 0, 0, 1, 0], weight: [0, 1, 2, 3] })).toEqual([[0, 0, 2, 0, _]])
})

test('rank on a list, a cycle with a tail, and a walk that falls off', () => {
  expect(answer(rank, { next: [1, 1, 4, 2, 3, 4, _, 6] })).toEqual([
    [1, 1, 2, 2, 2, 2, _, _],
    [1, 0, 0, 1, 2, 3, _, _],
  ])
})

test('scan, sort and nearestBelow', () => {
  expect(answer(scanSum, { value: [1, _, 2, 3, 4], segment: [5, 5, 5, 2, 2] })).toEqual([[1, 1, 3, 3, 7]])
  expect(answer(sort, { key: [2, _, 1, 2, 2], tie: [1, 0, 5, 0, 1] })).toEqual([[2, 3, 0, 4, _]])
  const searches = { value: [1, 5, 2, 7], from: [2, 2, 0, _], threshold: [3, 1, 9, 9] }
  expect(answer(earlierBelow, searches)).toEqual([[0, _, _, _]])
  expect(answer(laterBelow, searches)).toEqual([[2, _, 0, _]])
})

test('strict mode names the module that breaks a promise', () => {
  const k33 = { tail: [0, 0, 0, 1, 1, 1, 2, 2, 2], head: [3, 4, 5, 3, 4, 5, 3, 4, 5] }
  const label = [0, 1, _, _, _, _]
  expect(() => answer(reach, { ...k33, label })).toThrow(/asker\/reach .* not planar/)
  expect(() => answer(scc, { ...k33, label })).toThrow(/asker\/scc .* not planar/)
  expect(() => answer(distance, { ...k33, source: [1, 0, 0, 0, 0, 0] })).toThrow(/asker\/distance .* not planar/)
  expect(() => answer(reachUnique, { ...k33, label })).toThrow(/asker\/reachUnique .* two paths .* vertex 3/)
  expect(answer(reachUnique, { ...k33, label: [4, _, _, _, _, _] })).toEqual([[4, _, _, 4, 4, 4]])
})
