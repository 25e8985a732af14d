// Chooses how to run a netlist. No choice here changes a result.

export interface Strategy {
  readonly threads: number
  /** Whether the threads take blocks of patterns, or share the wide layers of one block. */
  readonly split: 'patterns' | 'layers'
  /** `compiled` always splits patterns. */
  readonly kernel: 'interpreted' | 'compiled'
  /** The most vectors in a slot. A netlist that needs many slots gets fewer. */
  readonly vectors: number
  /** The gates in one thread's piece of a wide layer. */
  readonly taskGates: number
}

export const PATTERNS_PER_VECTOR = 128

/** Enough to hide the cost of decoding a gate, while the slots in use stay in cache. */
const MAX_VECTORS = 64
/** With fewer vectors each than this, threads that split patterns would mostly decode the same gates. */
const MIN_VECTORS_PER_THREAD = 8
/** In gates × vectors: a worker takes about as long to start as this takes to run. */
const WORK_PER_THREAD = 2 ** 25
/** In gates × vectors: a task must outweigh handing it out. */
const WORK_PER_TASK = 2 ** 13
/** Compiling a gate costs what the compiled gate saves on some millions of patterns. */
const COMPILE_FROM_PATTERNS = 2 ** 22
const COMPILE_UP_TO_GATES = 500_000

export function chooseStrategy(gates: number, patterns: number, maxThreads: number): Strategy {
  const allVectors = Math.max(1, Math.ceil(patterns / PATTERNS_PER_VECTOR))
  const work = gates * Math.max(allVectors, MIN_VECTORS_PER_THREAD)
  const threads = Math.min(maxThreads, 1 + Math.floor(work / WORK_PER_THREAD))
  const split = threads > 1 && allVectors < threads * MIN_VECTORS_PER_THREAD ? 'layers' : 'patterns'
  const vectors = Math.min(MAX_VECTORS, split === 'layers' ? allVectors : Math.ceil(allVectors / threads))
  const kernel = patterns >= COMPILE_FROM_PATTERNS && gates <= COMPILE_UP_TO_GATES ? 'compiled' : 'interpreted'
  return { threads, split, kernel, vectors, taskGates: Math.ceil(WORK_PER_TASK / vectors) }
}
