// The two ends of a circuit. An instance is an input made ready: a graph once it is embedded, or lists once n is known.
import type { Shape } from '../language/dag.ts'
import type { Lanes } from '../language/solver.ts'
import type { Effort, Sample } from './claims.ts'
import type { GraphKind } from './graph-types.ts'
import type { VectorSource } from './vector-types.ts'

/** From what the user gives to input words. There is one for graphs, and one for lists. */
export interface InputForm<Instance, Outside = unknown> {
  /** Absent for lists. */
  readonly graphs?: GraphKind
  /** Absent for graphs. */
  readonly vectors?: VectorSource
  /** The least n for which there is a circuit. */
  readonly smallest: number
  readonly assumptions: readonly string[]
  ports(n: bigint): Readonly<Record<string, Shape>>
  /** Checks what the user gave. `source` names it in a message. */
  instanceOf(input: unknown, from: { readonly root?: string; readonly source: string }): Instance
  size(instance: Instance): number
  /** A list for each port. A short one is padded with none, or with false. */
  encode(instance: Instance): Readonly<Record<string, ArrayLike<number>>>
  /** As the definition's functions take it. They may change what they get. */
  view(instance: Instance): Outside
  /** Gives plain JSON data, from which `load` makes the same instance. */
  save(instance: Instance): unknown
  /** The data comes from a file. If it is malformed, this throws an `InputError` that says how. */
  load(data: unknown): Instance
  /** Strictly simpler instances to try in place of a failing one, the boldest cuts first. */
  smaller(instance: Instance): Iterable<Instance>
  /** For a circuit that names none. `sizes` are the definition's, if it `isStated`, and otherwise the usual ones. */
  samples(
    sizes: { all: readonly number[]; isStated: boolean },
    effort: Effort,
    seed: number,
  ): Iterable<Sample<Instance>>
}

/** From output words to a checked answer. */
export interface Answers<Instance> {
  /** Why the circuit does not apply to an instance, if it does not. */
  refuse(instance: Instance): string | undefined
  /** The result, and what the checker finds wrong with it. */
  answer(outputs: Readonly<Record<string, Lanes>>, instance: Instance): { result: unknown; fault?: string }
  describe(result: unknown, instance: Instance): string
}

export type Problem<Instance> = InputForm<Instance> & Answers<Instance>
