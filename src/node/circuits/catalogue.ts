import type { Circuit } from '../../definition/circuit.ts'
import type { SolverSet } from '../../definition/claims.ts'
import type { Oracle } from '../../language/dag.ts'
import type { Comparisons } from '../../report/measure/comparison-types.ts'
import { unknownName } from '../../support/index.ts'
import { subjectOf, type Subject } from '../../verify/select.ts'

/** What the engine is handed, since it knows no algorithm or oracle by name. Each entry loads when it is needed. */
export interface Catalogue {
  /** The module that exports it as `catalogue`, so that worker threads can load it too. */
  readonly url: string
  readonly circuits: Readonly<Record<string, () => Promise<Circuit>>>
  oracles(): Promise<readonly Oracle[]>
  /** The choices of `--solver`. */
  readonly solvers: Readonly<Record<string, () => Promise<SolverSet>>>
  /** What a user's circuit file gets when it imports the package. */
  library(): Promise<object>
  /** What a report shows across circuits. */
  comparisons(): Promise<Comparisons>
}

export function isCircuitFile(name: string): boolean {
  return /\.[cm]?[jt]s$/i.test(name)
}

/** A circuit of the catalogue, or the one that a `.ts` or `.js` file exports. */
export async function loadCircuit(name: string, catalogue: Catalogue): Promise<Circuit> {
  if (Object.hasOwn(catalogue.circuits, name)) return catalogue.circuits[name]()
  if (!isCircuitFile(name)) throw unknownName('circuit', name, Object.keys(catalogue.circuits))
  const { loadCircuitFile } = await import('./load-file.ts')
  return loadCircuitFile(name, await catalogue.library())
}

/** The names of all the circuits, and of the solver sets for which claims are made. */
export async function everySubject({ circuits, solvers }: Catalogue): Promise<string[]> {
  const names = Object.keys(circuits)
  for (const [name, load] of Object.entries(solvers)) if ((await load()).claims.length > 0) names.push(name)
  return names
}

export async function loadSubjects(names: readonly string[], catalogue: Catalogue): Promise<Subject[]> {
  const { circuits, solvers } = catalogue
  const subjects: Subject[] = []
  for (const name of new Set(names)) {
    if (Object.hasOwn(circuits, name) || isCircuitFile(name))
      subjects.push(subjectOf(await loadCircuit(name, catalogue)))
    else if (Object.hasOwn(solvers, name)) subjects.push({ name, claims: (await solvers[name]()).claims })
    else throw unknownName('circuit', name, await everySubject(catalogue))
  }
  return subjects
}
