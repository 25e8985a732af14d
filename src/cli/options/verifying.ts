// The options of the commands that verify.
import { everySubject, type Catalogue } from '../../node/circuits/catalogue.ts'
import type { SweepSettings } from '../../node/sweep/work.ts'
import { DEFAULT_SEED } from '../../support/index.ts'
import type { Given } from '../frame/command.ts'
import type { Progress } from '../print/progress.ts'
import { SET, optionsFrom } from './circuit.ts'
import { JSON_OUTPUT } from './output.ts'

export const VERIFYING = {
  claim: { type: 'string', array: true, describe: "'MODEL.MEASURE <= BOUND', in place of the circuit’s own claims" },
  quick: { type: 'boolean', describe: 'run fewer inputs, and search less', conflicts: 'exhaustive' },
  exhaustive: { type: 'boolean', describe: 'run many more inputs; with --graphs, from every root' },
  seed: { type: 'number', describe: 'the seed of the sample inputs', defaultDescription: `${DEFAULT_SEED}` },
  ...SET,
  jobs: { type: 'number', alias: 'j', describe: 'use this many cores', defaultDescription: 'all; 1 with --quick' },
} as const

export const VERDICT_OUTPUT = {
  ...JSON_OUTPUT,
  details: {
    type: 'boolean',
    describe: 'add the runs, lemmas, loop budgets and assumptions',
    defaultDescription: 'for one circuit',
  },
} as const

export function sweepSettings(given: Given<typeof VERIFYING>, catalogue: Catalogue, progress: Progress): SweepSettings {
  const { claim: claims, quick, exhaustive, seed, jobs } = given
  const effort = quick ? 'quick' : exhaustive ? 'exhaustive' : 'standard'
  const onProgress = (message: string): void => progress.update(message)
  return { catalogue, effort, seed, claims, options: optionsFrom(given), jobs, onProgress }
}

/** With no names given: all that a claim of the user's can be about, or else all that makes claims. */
export async function namesOrAll(
  names: readonly string[],
  { catalogue, claims }: SweepSettings,
): Promise<readonly string[]> {
  return names.length > 0 ? names : claims ? Object.keys(catalogue.circuits) : everySubject(catalogue)
}
