import { NONE, type Bank, type Dag, type Oracle, type Shape, type Trace } from '../language/dag.ts'
import { MAX_WORD, type LaneArray, type Lanes } from '../language/solver.ts'
import { InputError } from '../support/index.ts'
import { Heap } from './heap.ts'
import { MAX_LANES, type EvaluateOptions } from './options.ts'
import type { Recorder } from './record.ts'
import { Run } from './run.ts'
import { Store } from './store.ts'

export { LaneLimitError } from './run.ts'

export interface DagEvaluation extends Pick<Recorder, 'loops' | 'lemmas' | 'probes' | 'queries'> {
  readonly inputs: Readonly<Record<string, Lanes>>
  readonly outputs: Readonly<Record<string, Lanes>>
  readonly trace: Trace
  /** The most live lanes in any one vector. */
  readonly peakLanes: number
}

/** Each input is a list of numbers, with `NONE` for none. A short list is padded with none, or with false. */
export function evaluateDag(
  dag: Dag,
  given: Readonly<Record<string, ArrayLike<number>>>,
  options: EvaluateOptions = {},
): DagEvaluation {
  const inputs = dag.params.map((param, k) => inputLanes(dag.inputNames[k], param, given[dag.inputNames[k]]))
  const named = (names: readonly string[], vectors: readonly Lanes[]): Record<string, Lanes> =>
    Object.fromEntries(names.map((name, k) => [name, vectors[k]]))

  return Heap.lend((heap) => {
    const store = new Store(heap, options.maxLanes ?? MAX_LANES)
    const run = new Run(store, options)
    try {
      const params = inputs.map(({ data, length }, k) => store.copy(dag.params[k].type, data, length))
      const trace = new Map<Bank, Trace[]>()
      const results = run.block(dag, params, { prefix: '', forProbes: false, trace })
      const outputs = results.map(({ length, live, data }) => ({ length, live, data: data.slice(0, live) }))
      const { loops, lemmas, probes, queries } = run.recorder
      return {
        inputs: named(dag.inputNames, inputs),
        outputs: named(dag.outputNames, outputs),
        peakLanes: store.peakLanes,
        trace,
        loops,
        lemmas,
        probes,
        queries,
      }
    } catch (error) {
      throw run.located(error)
    } finally {
      run.kernels.close()
    }
  })
}

function inputLanes(name: string, { type, length, max }: Shape, list: ArrayLike<number> | undefined): Lanes {
  if (!list) throw new InputError(`the input ${name} is missing`)
  if (list.length > length) throw new InputError(`the input ${name} has ${list.length} lanes, but room for ${length}`)
  const [least, most] = [type === 'bits' ? 0 : NONE, Math.min(Number(max), MAX_WORD)]
  const live = Math.min(Number(length), list.length + 1)
  const data: LaneArray = type === 'bits' ? new Uint8Array(live) : new Int32Array(live)
  data[live - 1] = least
  for (let lane = 0; lane < list.length; lane++) {
    const word = list[lane]
    if (!(word >= least && word <= most && word === (word | 0))) {
      throw new InputError(`the input ${name} has ${word} in lane ${lane}, but takes whole numbers from 0 to ${most}`)
    }
    data[lane] = word
  }
  return { length: Number(length), live, data }
}

/** The queries that solvers answered, added up under a name for each oracle. */
export function queriesBy({ queries }: DagEvaluation, nameOf: (oracle: Oracle) => string): Record<string, number> {
  const sums: Record<string, number> = {}
  for (const [oracle, count] of queries) sums[nameOf(oracle)] = (sums[nameOf(oracle)] ?? 0) + count
  return sums
}
