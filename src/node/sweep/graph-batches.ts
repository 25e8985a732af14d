// The user's graphs, packed into batches that can be handed to any core.
import { createHash } from 'node:crypto'
import { deflateRawSync, inflateRawSync } from 'node:zlib'
import type { Circuit } from '../../definition/circuit.ts'
import type { Effort } from '../../definition/claims.ts'
import type { GraphInstance } from '../../definition/graph-instance.ts'
import { fromPlain, toPlain, type PlainGraph } from '../../definition/saved-graph.ts'
import { embed } from '../../graph/planarity/embed.ts'
import type { Digraph } from '../../graph/types.ts'
import { InputError } from '../../support/index.ts'
import type { GraphSource } from '../../verify/results.ts'
import type { Numbered } from '../../verify/runs.ts'

export interface Batch {
  /** How many graphs, and how many of their vertices, come before it. */
  readonly graphs: number
  readonly vertices: number
  /** Deflated JSON. */
  readonly packed: Uint8Array
}

export interface PackedGraphs {
  readonly about: GraphSource
  readonly batches: readonly Batch[]
}

const BATCH_VERTICES = 2000
const MAX_BYTES = 2 ** 30

/** The stream is read to its end first, so that shards can tell that they were given the same graphs. */
export async function packGraphs(
  source: string,
  stream: Iterable<Digraph> | AsyncIterable<Digraph>,
): Promise<PackedGraphs> {
  const hash = createHash('sha256')
  const batches: Batch[] = []
  const seen = { graphs: 0, vertices: 0 }
  let [start, bytes] = [{ ...seen }, 0]
  const pending: PlainGraph[] = []
  const flush = (): void => {
    const json = JSON.stringify(pending.splice(0))
    hash.update(json)
    // The copy lets go of the larger buffer that zlib wrote into.
    const packed = Uint8Array.from(deflateRawSync(json, { level: 1 }))
    if ((bytes += packed.length) > MAX_BYTES) {
      throw new InputError(`${source}: the first ${seen.graphs} graphs fill the limit of 1 GiB; split the stream`)
    }
    batches.push({ ...start, packed })
    start = { ...seen }
  }
  for await (const graph of stream) {
    pending.push(toPlain(graph))
    seen.graphs++
    seen.vertices += Math.max(1, graph.names.length)
    if (seen.vertices - start.vertices >= BATCH_VERTICES) flush()
  }
  if (pending.length > 0 || batches.length === 0) flush()
  return { about: { source, count: seen.graphs, sha256: hash.digest('hex') }, batches }
}

/** Each graph from its first vertex, or in an exhaustive sweep from every vertex. */
export function* samplesIn(batch: Batch, effort: Effort): Iterable<Numbered> {
  const plains = JSON.parse(inflateRawSync(batch.packed).toString()) as PlainGraph[]
  let index = effort === 'exhaustive' ? batch.vertices : batch.graphs
  for (const [offset, plain] of plains.entries()) {
    const graph = fromPlain(plain)
    const plane = embed(graph)
    const roots = effort === 'exhaustive' ? Math.max(1, graph.names.length) : 1
    for (let root = 0; root < roots; root++) {
      const name = `graph ${batch.graphs + offset + 1}${roots > 1 ? `, from ${graph.names[root]}` : ''}`
      const make = (): GraphInstance | undefined => plane && { graph, plane, root }
      yield { family: 'given', name, make, index: index++ }
    }
  }
}

/** Whether there is a graph that the circuit does not refuse. */
export function appliesToAny({ problem }: Circuit, { batches }: PackedGraphs): boolean {
  for (const batch of batches) {
    for (const sample of samplesIn(batch, 'standard')) {
      const instance = sample.make()
      if (instance && problem.size(instance) >= problem.smallest && !problem.refuse(instance)) return true
    }
  }
  return false
}
