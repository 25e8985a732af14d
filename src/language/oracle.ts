import { addBank, buildOptions, inModule, mistake } from './builder.ts'
import { namedVectors } from './bundle.ts'
import type { Dag, Module, Oracle, RecordFigure, Shape } from './dag.ts'
import type { LaneArray, Lanes, Solver, Workspace } from './solver.ts'
import { buildDag, conform } from './structure.ts'
import { wrap } from './vectors.ts'

/** A query as its solver sees it. */
export type Solving<Query> = { readonly [Name in keyof Query]: Lanes }

export interface OracleDefinition<Query, Answer> extends Omit<Oracle, 'solve' | 'violation'> {
  /** The shapes of the answer. This is also the place to refuse a malformed query. */
  answer(query: Query): Record<keyof Answer, Shape>
  solve(query: Solving<Query>, space: Workspace): Record<keyof Answer, LaneArray>
  violation?(query: Solving<Query>, space: Workspace, record?: RecordFigure): string | undefined
  /** The same function in the language. It may call simpler oracles, but never itself. */
  expand?(query: Query): Answer
}

/** Calling it inside a circuit adds a bank of oracle gates. */
export interface OracleGate<Query, Answer> {
  (query: Query): Answer
  /** @internal */
  readonly oracle: Oracle
}

/** The query and the answer are flat objects of vectors. */
export function defineOracle<Query extends object, Answer extends object>(
  definition: OracleDefinition<Query, Answer>,
): OracleGate<Query, Answer> {
  const oracle = definition as unknown as Oracle & { solve: Solver }
  const expansions = new Map<string, Dag>()

  function call(query: Query, instance: Module): Answer {
    const inputs = [...namedVectors(query)].map(([name, vector]) => [name, vector.signal] as const)
    const outputs = Object.entries<Shape>(definition.answer(query))
    const { keepSites } = buildOptions()
    const expand = (params: Query): object => {
      if (!definition.expand) throw mistake(`the ${oracle.name} oracle has no expansion`)
      const found = namedVectors(definition.expand(params))
      return Object.fromEntries(outputs.map(([name, shape]) => [name, wrap(conform(found.get(name), shape, name))]))
    }
    const expansion = (): Dag => {
      const key = inputs.map(([name, { length, max }]) => `${name} ${length.toString(16)} ${max.toString(16)}`).join()
      const dag = expansions.get(key) ?? buildDag(Object.fromEntries(inputs), expand, { keepSites })
      if (expansions.size >= KEPT_EXPANSIONS) expansions.clear()
      expansions.set(key, dag)
      return dag
    }
    const queryNames = inputs.map(([name]) => name)
    const answerNames = outputs.map(([name]) => name)
    const signals = addBank(
      { kind: 'oracle', oracle, queryNames, answerNames, expansion: once(expansion) },
      inputs.map(([, signal]) => signal),
      outputs.map(([, shape]) => shape),
    )
    const answer = Object.fromEntries(answerNames.map((name, k) => [name, wrap(signals[k])])) as Answer
    instance.ports = { in: [query], out: answer }
    return answer
  }
  const ask = (query: Query): Answer => inModule(oracle.name, (instance) => call(query, instance), oracle.form?.of)
  return Object.assign(ask, { oracle })
}

/** Calls of equal shape share one expansion. This bounds the memory of a sweep over many n. */
const KEPT_EXPANSIONS = 256

function once<T>(make: () => T): () => T {
  let made: T | undefined
  return () => (made ??= make())
}
