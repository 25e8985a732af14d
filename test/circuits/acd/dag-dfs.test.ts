import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { dagDfs } from '../../../circuits/acd/dag-dfs.ts'
import { graphOf } from '../../../circuits/acd/fixtures.ts'
import { lexDfs } from '../../../circuits/lex-dfs/index.ts'
import { reach, reachUnique } from '../../../oracles/reach/index.ts'
import { count } from '../../../src/cost/count.ts'
import { MODELS } from '../../../src/cost/models.ts'
import { build } from '../../../src/definition/build.ts'
import { Refusal, execute } from '../../../src/definition/execute.ts'
import { graphInstance } from '../../../src/definition/graph-instance.ts'
import { generateGraph } from '../../../src/library/graph.ts'
import { expectGatesAgree, expectNoShortcutShows } from '../../agree.ts'
import { shuffledGraphs } from './graphs.ts'

describe('dag-dfs', () => {
  it('tries arcs in the order of the file', () => {
    const tree = (arcs: string) => execute(dagDfs, graphInstance(graphOf(arcs))).result.tree.join(' ')
    expect(tree('a>b a>c b>c')).toBe('a,b b,c')
    expect(tree('a>c a>b b>c')).toBe('a,c a,b')
  })

  it('equals the sequential search, from any root', () => {
    fc.assert(
      fc.property(shuffledGraphs([1, 2, 5, 12, 40], ['acyclic']), (instance) => {
        expect(execute(dagDfs, instance, { strict: true }).result).toEqual(execute(lexDfs, instance).result)
      }),
    )
  })

  it('passes over loops and repeated arcs', () => {
    expect(execute(dagDfs, graphInstance(graphOf('a>a a>c a>b a>c b>b b>c'))).result.tree.join(' ')).toBe('a,c a,b')
  })

  it.each([
    ['a>b b>a', '"a" → "b" → "a"'],
    ['r>a a>b a>d b>c c>a', '"a" → "b" → "c" → "a"'],
    ['r>s x>y y>x', '"x" → "y" → "x"'],
    ['a>\x1b\x9b \x1b\x9b>a', String.raw`"a" → "\u001b\u009b" → "a"`],
    [Array.from({ length: 20 }, (_, v) => `${v}>${(v + 1) % 20}`).join(' '), '"5" → (13 more) → "19" → "0";'],
  ])('refuses %j, and names a cycle', (arcs, cycle) => {
    const run = () => execute(dagDfs, graphInstance(graphOf(arcs)))
    expect(run).toThrow(Refusal)
    expect(run).toThrow(cycle)
  })

  it('refuses a graph whose copies would not fit', () => {
    const instance = graphInstance(generateGraph({ family: 'path', n: 6000, orientation: 'acyclic' }))
    expect(() => execute(dagDfs, instance)).toThrow(/36,000,000 live lanes.*use planar-dfs/)
  })

  it('has two layers of reachability, and the same depth at any size', () => {
    expect(execute(dagDfs, graphInstance(graphOf('a>b a>c b>c'))).queries).toSatisfy(
      (queries) => queries.get(reach.oracle) + (queries.get(reachUnique.oracle) ?? 0) === 2,
    )
    const depth = (n: bigint) => count(build(dagDfs, n), MODELS.oracle).depth
    expect(depth(2n ** 256n)).toBe(depth(256n))
  })

  it('gives the same tree as plain gates', () => {
    const dag = build(dagDfs, 3)
    const cases = ['a>b a>c b>c', 'a>c a>b b>c', 'a>b c>b'].map((arcs) =>
      dagDfs.problem.encode(graphInstance(graphOf(arcs))),
    )
    expectGatesAgree(dag, MODELS.nc, cases)
    for (const inputs of cases) expectNoShortcutShows(dag, inputs)
  })
})
