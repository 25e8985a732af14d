// Inputs that are plain vectors, as a definition declares them.
import { InputError, isRecord, locating, shown, type Random } from '../support/index.ts'
import type { Accepted } from './accept.ts'
import { copyOf, mapLists, type Lists } from './answers.ts'
import type { InputForm } from './problem.ts'
import type { AnyDefinition, Ports, VectorDefinition } from './types.ts'
import { loadVectors } from './vector-instance.ts'
import { vectorSamples } from './vector-samples.ts'
import { simplerThan } from './vector-shrink.ts'
import type { VectorInstance, VectorSource } from './vector-types.ts'

export type AnyVectorDefinition = AnyDefinition<Lists> &
  Pick<VectorDefinition<Ports, never, never, string, unknown>, 'inputs' | 'generate'>

export function vectorInput(definition: Accepted<AnyVectorDefinition>): InputForm<VectorInstance, Lists> {
  const source = sourceOf(definition)
  const sorted = (sizes: readonly number[]): number[] => sizes.toSorted((a, b) => a - b)
  return {
    vectors: source,
    smallest: source.smallest,
    assumptions: [],
    ports: source.ports,
    instanceOf(input, from) {
      if (from.root !== undefined) throw new InputError(`${definition.name} takes no graph, and so no root`)
      return locating(from.source, () => loadVectors(source, input))
    },
    size: ({ n }) => n,
    encode: ({ values }) => mapLists(values, (list) => list.map(Number)),
    view: ({ values }) => copyOf(values),
    save: ({ n, values }) => ({ n, ...values }),
    load: (data) => loadVectors(source, data),
    smaller: (instance) => simplerThan(instance, source, definition.sizes && sorted(definition.sizes)),
    samples: ({ all }, effort, seed) => vectorSamples(source, sorted(all), effort, seed),
  }
}

function sourceOf(definition: Accepted<AnyVectorDefinition>): VectorSource {
  const { inputs, generate, refuse, samples, smallest = 1, definedAt } = definition
  const ports = (n: bigint): Ports => requirePorts(inputs(n), definedAt)
  const form = { ports, smallest, hasStructure: Boolean(generate ?? samples) }
  const loaded = (values: unknown, n: number): VectorInstance => {
    if (!isRecord(values)) throw new InputError(`expected an object of inputs, but got ${shown(values)}`)
    return loadVectors(form, { ...values, n })
  }
  const generated = (n: number, random: Random): VectorInstance => {
    const values = generate!(n, random)
    return locating(`${definedAt}: from generate`, () => loaded(values, n))
  }
  const refuses = ({ values, n }: VectorInstance): boolean => Boolean(refuse!(copyOf(values), n))
  return { ...form, generate: generate && generated, refuses: refuse && refuses }
}

function requirePorts(ports: unknown, definedAt: string): Ports {
  const isPort = (port: unknown): boolean => isRecord(port) && typeof port.length === 'bigint' && 'max' in port
  if (!isRecord(ports) || Object.keys(ports).length === 0 || !Object.values(ports).every(isPort)) {
    throw new InputError(`${definedAt}: inputs must return an object such as { x: bits(n), y: words(n, 9) }`)
  }
  if ('n' in ports) throw new InputError(`${definedAt}: no input may be called n, which is the size`)
  return ports as Ports
}
