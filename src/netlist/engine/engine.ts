// The gate engine: schedule → slots → WebAssembly → threads. Every gate is evaluated on every pattern, 128 at a time.
import type { PoolClass } from '../../support/index.ts'
import { VECTOR_BYTES, compile } from '../../support/wasm.ts'
import type { Aig } from '../aig.ts'
import { Arena, CACHE_LINE } from './arena.ts'
import { interpreter } from './interpreter.ts'
import { givenTraffic, seededTraffic, type GivenTraffic, type Surroundings, type Traffic } from './patterns.ts'
import { assignSlots, type FrameShape } from './program.ts'
import { depthFirst, layerTasks, layered } from './schedule.ts'
import { straightLine } from './straight-line.ts'
import { PATTERNS_PER_VECTOR, type Strategy } from './strategy.ts'

/** The words of a signal are numbered in 32 bits. */
export const MAX_PATTERNS = 1e11
/** Slots shrink, down to one vector, to keep all the frames together within this. */
const FRAMES_BYTES = 2 ** 26

/** Sixteen hexadecimal digits that cover every output on `count` seeded patterns. */
export function randomDigest(aig: Aig, count: number, seed: number, strategy: Strategy, Pool: PoolClass): string {
  const engine = startEngine(aig, strategy, Pool, (around) => seededTraffic(around, count, seed))
  try {
    engine.run(count)
    return engine.traffic.digest()
  } finally {
    engine.close()
  }
}

/** Evaluates the caller's patterns, batch after batch. Close it to stop its threads. */
export class Simulator {
  readonly #aig: Aig
  readonly #engine: Engine<GivenTraffic>
  readonly #capacity: number

  /** The threads are handed `capacity` patterns at a time. */
  constructor(aig: Aig, capacity: number, strategy: Strategy, Pool: PoolClass) {
    this.#aig = aig
    this.#capacity = capacity
    this.#engine = startEngine(aig, strategy, Pool, (around) => givenTraffic(around, blocksFor(capacity, around)))
  }

  /** Patterns and results lie one after another, with a byte for each bit. */
  evaluate(patterns: Uint8Array, count: number): Uint8Array {
    const { inputs, outputs } = this.#aig
    const results = new Uint8Array(count * outputs.length)
    for (let done = 0; done < count; done += this.#capacity) {
      const batch = Math.min(this.#capacity, count - done)
      this.#engine.traffic.put(patterns.subarray(done * inputs), batch)
      this.#engine.run(batch)
      this.#engine.traffic.take(results.subarray(done * outputs.length), batch)
    }
    return results
  }

  close(): void {
    this.#engine.close()
  }
}

interface Engine<T> {
  readonly traffic: T
  run(patterns: number): void
  close(): void
}

function startEngine<T extends Traffic>(
  aig: Aig,
  strategy: Strategy,
  Pool: PoolClass,
  connect: (around: Surroundings) => T,
): Engine<T> {
  const { threads, taskGates } = strategy
  const byLayers = strategy.split === 'layers' && strategy.kernel === 'interpreted'
  const arena = new Arena()
  const schedule = byLayers ? layered(aig, 2 * taskGates) : depthFirst(aig)
  const program = assignSlots(aig, schedule, arena)

  const frameCount = byLayers ? 1 : threads
  const shape = frameShape(strategy.vectors, frameCount * Math.max(program.slots, aig.outputs.length))
  const frames = Array.from({ length: frameCount }, () => arena.words((program.slots * shape.stride) / 4).byteOffset)
  const { gates, pieces, outputs } =
    strategy.kernel === 'compiled'
      ? straightLine(program, shape)
      : { gates: interpreter(program, shape), pieces: [], outputs: program.outputs }
  const traffic = connect({ ...shape, arena, threads, inputs: aig.inputs, outputs: arena.copy(outputs) })
  const module = compile({ gates, load: traffic.load, store: traffic.store }, pieces)

  const { cuts, after } = layerTasks(schedule.stages, taskGates)
  const shared = { module, memory: arena.memory, frames, gates: aig.gates, cuts }
  const pool = new Pool(threads, byLayers ? openLayerTasks : openBlockTasks, shared)
  const kernel = new WebAssembly.Instance(module, { env: { memory: arena.memory } }).exports as Kernel
  const run = (patterns: number): void => {
    const blocks = blocksFor(patterns, shape)
    if (!byLayers) return pool.run(blocks)
    for (let block = 0; block < blocks; block++) {
      kernel.load(frames[0], block)
      pool.run(after.length, undefined, after)
      kernel.store(frames[0], block, 0)
    }
  }
  return { traffic, run, close: () => pool.close() }
}

function frameShape(maxVectors: number, slots: number): FrameShape {
  const vectors = Math.max(1, Math.min(maxVectors, Math.floor(FRAMES_BYTES / (slots * VECTOR_BYTES))))
  const bytes = vectors * VECTOR_BYTES
  // At a stride of a large power of two, the same vector of every slot would fall in the same few cache sets.
  return { vectors, stride: bytes % (4 * CACHE_LINE) === 0 ? bytes + CACHE_LINE : bytes }
}

function blocksFor(patterns: number, { vectors }: FrameShape): number {
  return Math.ceil(patterns / (vectors * PATTERNS_PER_VECTOR))
}

type Kernel = {
  load(frame: number, block: number): void
  gates(frame: number, from: number, to: number): void
  store(frame: number, block: number, thread: number): void
}

interface Shared {
  readonly module: WebAssembly.Module
  readonly memory: WebAssembly.Memory
  readonly frames: readonly number[]
  readonly gates: number
  readonly cuts: Int32Array
}

/** A task is one block of patterns, taken through all the gates in the thread's own frame. */
function openBlockTasks({ module, memory, frames, gates }: Shared, thread: number): (block: number) => void {
  const kernel = new WebAssembly.Instance(module, { env: { memory } }).exports as Kernel
  return (block) => {
    kernel.load(frames[thread], block)
    kernel.gates(frames[thread], 0, gates)
    kernel.store(frames[thread], block, thread)
  }
}

/** A task is a piece of a wide layer, or a run of narrow layers, in the one frame that all threads share. */
function openLayerTasks({ module, memory, frames, cuts }: Shared): (task: number) => void {
  const kernel = new WebAssembly.Instance(module, { env: { memory } }).exports as Kernel
  return (task) => kernel.gates(frames[0], cuts[task], cuts[task + 1])
}
