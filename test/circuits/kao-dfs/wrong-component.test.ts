import { expect, test, vi } from 'vitest'
import { kaoDfs } from '../../../circuits/kao-dfs/index.ts'
import { execute } from '../../../src/definition/execute.ts'
import { seededFamilies } from '../../../src/definition/graph-samples.ts'
import { embedded } from '../../embedded.ts'

// The mistake: always cut the component of the part's root.
vi.mock('../../../circuits/kao-dfs/splitting-component.ts', async () => {
  const { scc } = await import('../../../oracles/index.ts')
  const { isInner } = await import('../../../circuits/shared/darts.ts')
  const { indices, swapPairs } = await import('../../../src/language/index.ts')
  const splittingComponent: typeof import('../../../circuits/kao-dfs/splitting-component.ts').splittingComponent = (
    bubble,
    part,
  ) => {
    const head = swapPairs(bubble.tail).when(bubble.arc.and(isInner(bubble, part)))
    return scc({ label: part.when(part.eq(indices(part.length))), tail: bubble.tail, head }).least
  }
  return { splittingComponent }
})

function failureOf(run: () => unknown) {
  try {
    run()
    return undefined
  } catch (error) {
    return String(error)
  }
}

test('a wrong splitting component trips Lemma 5.9, where the tree alone shows nothing', () => {
  const families = ['grid', 'delaunay', 'nested']
  const samples = [...seededFamilies({ sizes: [60], seed: 1, families, orientations: ['strong'], repeats: 4 })]
  const withRightTree = samples.filter((sample) => !failureOf(() => execute(kaoDfs, embedded(sample))))
  const failures = withRightTree.flatMap(
    (sample) => failureOf(() => execute(kaoDfs, embedded(sample), { strict: true })) ?? [],
  )
  expect(failures.length).toBeGreaterThan(samples.length / 2)
  for (const failure of failures) expect(failure).toContain('Lemma 5.9')
})
