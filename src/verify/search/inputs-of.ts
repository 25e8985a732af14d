import type { Circuit } from '../../definition/circuit.ts'
import { canVary } from '../../definition/vector-samples.ts'
import { graphChanges } from './graph-changes.ts'
import { graphPatterns } from './graph-patterns.ts'
import type { Inputs } from './inputs.ts'
import { vectorChanges } from './vector-changes.ts'
import { vectorPatterns } from './vector-patterns.ts'

export function inputsOf({ problem: { vectors } }: Circuit, seed: number): Inputs {
  if (!vectors) return { patterns: graphPatterns(seed), changes: graphChanges }
  return { patterns: vectorPatterns(vectors, seed), changes: canVary(vectors) ? vectorChanges(vectors) : undefined }
}
