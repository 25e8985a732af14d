import { expect, test } from 'vitest'
import { kaoDfs } from '../../../circuits/kao-dfs/index.ts'
import { twoTails } from '../../../circuits/kao-dfs/samples.ts'
import { build } from '../../../src/definition/build.ts'
import { execute } from '../../../src/definition/execute.ts'
import { graphInstance } from '../../../src/definition/graph-instance.ts'

const measuredIn = ({ banks }) =>
  banks.flatMap(({ op, module }) =>
    op.kind === 'loop' ? [...(op.isMeasured ? [module.name.split('#')[0]] : []), ...measuredIn(op.body)] : [],
  )

test('the loops of the paper’s figures are all measured', () => {
  expect(new Set(measuredIn(build(kaoDfs, 20)))).toEqual(
    new Set(['ComputeDFSTree', 'ComputePartialTree', 'trim', 'SubOneComputeDSG', 'SubTwoComputeDSG']),
  )
})

test('a splitting component can keep over half of its limit, so no ratio of 1/3 would do', () => {
  const { lemmas, loops } = execute(kaoDfs, graphInstance(twoTails(256)), { strict: true })
  const { figure, limit } = lemmas.get('Lemma 5.9: the splitting component loses a third')!.worst!
  expect(2 * figure).toBeGreaterThan(limit)
  expect(loops.get('ComputeDFSTree/ComputePartialTree')).toEqual({ used: 4, budget: 13n })
})
