import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { acdSeparator } from '../../../circuits/acd/acd-separator.ts'
import { dagDfs } from '../../../circuits/acd/dag-dfs.ts'
import { kaoDfs } from '../../../circuits/kao-dfs/index.ts'
import { planarDfs } from '../../../circuits/planar-dfs/index.ts'
import { millerSeparator } from '../../../circuits/shannon-wan/index.ts'
import * as oracles from '../../../oracles/index.ts'
import { unambiguous } from '../../../oracles/unambiguous/index.ts'
import { MAX_VERTICES, unambiguousSolvers } from '../../../oracles/unambiguous/solvers.ts'
import { execute } from '../../../src/definition/execute.ts'
import { graphInstance } from '../../../src/definition/graph-instance.ts'
import { FAMILIES, ORIENTATIONS } from '../../../src/graph/families/families.ts'
import { toArray } from '../../../src/language/solver.ts'
import { generateGraph } from '../../../src/library/graph.ts'
import { InputError } from '../../../src/support/errors.ts'

const recipes = fc.record({
  family: fc.constantFrom(...FAMILIES.map(({ name }) => name)),
  n: fc.constantFrom(1, 2, 7, 20, 48),
  orientation: fc.constantFrom(...ORIENTATIONS),
  seed: fc.nat(),
})

function outputsOf(circuit, recipe, solvers?) {
  const { outputs } = execute(circuit, graphInstance(generateGraph(recipe)), { solvers })
  return Object.entries(outputs).map(([name, lanes]) => [name, toArray(lanes)])
}

describe('planar-dfs on the unambiguous solver', () => {
  it('has the same outputs as on the fast one', () => {
    fc.assert(
      fc.property(recipes, (recipe) => {
        expect(outputsOf(planarDfs, recipe, unambiguous.solvers)).toEqual(outputsOf(planarDfs, recipe))
      }),
    )
  })

  it('stops if the prover lies', () => {
    const lying = unambiguousSolvers(() => () => 0)
    expect(() => outputsOf(planarDfs, { family: 'grid', n: 9 }, lying)).toThrow(/rejected/)
  })

  it('refuses a large graph', () => {
    expect(() => outputsOf(planarDfs, { family: 'grid', n: MAX_VERTICES + 1 }, unambiguous.solvers)).toThrow(InputError)
  })
})

describe.each([
  ['kao-dfs', kaoDfs, 24, 'strong'],
  ['dag-dfs', dagDfs, 10, 'acyclic'],
  ['acd-separator', acdSeparator, 12, 'random'],
  ['miller-separator', millerSeparator, 24, 'both'],
])('%s on the unambiguous solver', (_, circuit, n, orientation) => {
  it.each(['delaunay', 'nested'])('has the same outputs as on the fast one: %s', (family) => {
    const recipe = { family, n, orientation }
    expect(outputsOf(circuit, recipe, unambiguous.solvers)).toEqual(outputsOf(circuit, recipe))
  })

  it('stops if the prover lies', () => {
    const lying = unambiguousSolvers(() => () => 0)
    expect(() => outputsOf(circuit, { family: 'delaunay', n, orientation }, lying)).toThrow(/rejected/)
  })
})

it('answers every oracle that is said to be in UL∩co-UL', () => {
  const inClass = Object.values(oracles).filter(({ oracle }) => oracle.class === 'UL∩co-UL')
  expect(new Set(unambiguous.solvers.keys())).toEqual(new Set(inClass.map(({ oracle }) => oracle)))
})
