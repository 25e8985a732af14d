// `--solver unambiguous`: the UL∩co-UL oracles, answered by a machine that is unambiguous. See docs/unambiguous.md.
import type { SolverSet } from '../../src/definition/claims.ts'
import { claims } from './claims.ts'
import { unambiguousSolvers } from './solvers.ts'

export const unambiguous: SolverSet = {
  summary: 'double inductive counting on isolating weights, by a machine that checks every guess',
  solvers: unambiguousSolvers(),
  claims,
}
