import { expect, test } from 'vitest'
import { checkDfs, checkLexicographic } from '../../problems/dfs-check.ts'

// a → b, a → c, b → c, c → b, d → a
const graph = { names: ['a', 'b', 'c', 'd'], tails: Int32Array.of(0, 0, 1, 2, 3), heads: Int32Array.of(1, 2, 2, 1, 0) }
const result = (tree: string, unreached = ['d'], root = 'a') => ({
  root,
  tree: tree.split(' ').map(([parent, child]) => [parent, child] as const),
  unreached,
})

test('either order is a DFS tree, and one is the first', () => {
  expect(checkDfs(graph, 0, result('ab bc'))).toBeUndefined()
  expect(checkDfs(graph, 0, result('ac cb'))).toBeUndefined()
  expect(checkLexicographic(graph, 0, result('ab bc'))).toBeUndefined()
  expect(checkLexicographic(graph, 0, result('ac cb'))).toMatch('the first in order is a → b')
})

test.each([
  [result('ab ac'), 'b is left while c is unseen'],
  [result('ab', ['c', 'd']), 'is left while c is unseen'],
  [result('ab bc cd', []), 'c → d is no arc'],
  [result('ab bc cb'), 'discovered twice'],
  [result('bc ab'), 'not on the stack'],
  [result('ab bc', []), 'unreached'],
  [result('ab bc', ['c']), 'unreached'],
  [result('bc', ['a', 'd'], 'b'), 'starts at b'],
])('a wrong tree is rejected: %#', (wrong, reason) => {
  expect(checkDfs(graph, 0, wrong)).toMatch(reason)
})
