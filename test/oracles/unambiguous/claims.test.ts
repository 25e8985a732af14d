import { describe, expect, it } from 'vitest'
import { aWrongGuessIsAccepted, logarithmicBudget, onePathAccepts } from '../../../oracles/unambiguous/experiments.ts'
import { withoutSums, workspaceFits } from '../../../oracles/unambiguous/experiments.ts'
import { unambiguous } from '../../../oracles/unambiguous/index.ts'
import { blankRegisters } from '../../../oracles/unambiguous/registers.ts'
import { familyTrials, smallTrials } from '../../../oracles/unambiguous/trials.ts'

describe('the claims', () => {
  it.each(unambiguous.claims)('$measure', (claim) => {
    const { verdict, runs, witness } = claim.run({ effort: 'quick', seed: 1 })
    expect(verdict).toBe(claim.role === 'control' ? 'refuted' : 'supported')
    expect(runs).toBeGreaterThan(50)
    expect(witness !== undefined).toBe(verdict === 'refuted')
  })
})

describe('the experiments can go the other way', () => {
  it('a budget that does not grow is refuted', () => {
    const outcome = workspaceFits(familyTrials(32, 1), (register) => logarithmicBudget(register, 7))
    expect(outcome).toMatchObject({ verdict: 'refuted', witness: expect.stringContaining('n = 32') })
  })

  it('a machine without sums accepts a wrong guess', () => {
    expect(aWrongGuessIsAccepted(smallTrials(3), withoutSums()).verdict).toBe('supported')
  })

  it('a machine that misses the arcs into its ball is refuted', () => {
    const blind = Object.defineProperty(blankRegisters(), 'found', { get: () => 0, set: () => {} })
    expect(onePathAccepts(smallTrials(3), blind).verdict).toBe('refuted')
  })

  it('no trials support nothing', () => {
    expect(onePathAccepts([]).verdict).toBe('inconclusive')
    expect(aWrongGuessIsAccepted([]).verdict).toBe('inconclusive')
  })
})
