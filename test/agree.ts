// Holds the four readings of one DAG to one another: words, plain words, counts and gates.
import fc from 'fast-check'
import { expect } from 'vitest'
import { count } from '../src/cost/count.ts'
import { decodeBits, encodeBits } from '../src/cost/gadgets/encoding.ts'
import { flatten } from '../src/cost/gadgets/flatten.ts'
import type { Model } from '../src/cost/models.ts'
import { evaluateDag } from '../src/evaluate/evaluate.ts'
import { NONE, type Dag, type Shape } from '../src/language/dag.ts'
import { toArray, type Lanes } from '../src/language/solver.ts'
import { countGates, evaluateGates } from './gates.ts'
import { evaluateNaively } from './naive.ts'

export type Inputs = Record<string, ArrayLike<number>>

export const lists = (vectors: Record<string, Lanes> | Lanes[]) =>
  Object.values(vectors).map((lanes) => [...toArray(lanes)])

/** Lanes of a shape that end in a run of one word, as a live prefix does. */
export function lanesOf({ type, length, max }: Shape) {
  const word = type === 'bits' ? fc.nat(1) : fc.oneof({ arbitrary: fc.nat(Number(max)), weight: 4 }, fc.constant(NONE))
  return fc
    .tuple(
      fc.array(word, { maxLength: Number(length), size: 'max' }),
      fc.oneof(word, fc.constant(type === 'bits' ? 0 : NONE)),
    )
    .map(([prefix, rest]) => Array.from({ length: Number(length) }, (_, lane) => prefix[lane] ?? rest))
}

export function inputsOf(dag: Dag) {
  return fc.record(Object.fromEntries(dag.inputNames.map((name, k) => [name, lanesOf(dag.params[k])])))
}

/** The evaluator's shortcuts change no output. */
export function expectNoShortcutShows(dag: Dag, inputs: Inputs) {
  const run = evaluateDag(dag, inputs)
  expect(lists(run.outputs)).toEqual(evaluateNaively(dag, lists(run.inputs)))
}

/** The netlist has exactly the counted gates and wires, no longer path, and the evaluator's outputs. */
export function expectGatesAgree(dag: Dag, model: Model, cases: Iterable<Inputs>) {
  const netlist = flatten(dag, model)
  const [stated, found] = [count(dag, model), countGates(netlist)]
  expect([found.gates, found.wires, found.oracleGates].map(BigInt)).toEqual([
    stated.gates,
    stated.wires,
    stated.oracleGates,
  ])
  expect(found.depth).toBeLessThanOrEqual(Number(stated.depth))
  if (model.fanIn === 'two') expect(found.wires).toBe(2 * found.gates)
  for (const inputs of cases) {
    const run = evaluateDag(dag, inputs, { expand: (oracle) => model.expands(oracle) })
    const bits = evaluateGates(netlist, encodeBits(dag.params, Object.values(run.inputs)))
    expect(lists(decodeBits(dag.results, bits))).toEqual(lists(run.outputs))
    expect(bits.join('')).toBe(encodeBits(dag.results, Object.values(run.outputs)).join(''))
  }
}
