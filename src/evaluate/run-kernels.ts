// Runs the kernels of one layer. They are independent, so a wide layer is cut into slices that threads share.
import type { Bank } from '../language/dag.ts'
import type { LaneArray } from '../language/solver.ts'
import type { Pool } from '../support/index.ts'
import { codeOf, type Kernel, type LoopCode } from './kernel.ts'
import type { EvaluateOptions } from './options.ts'
import type { Store, Value } from './store.ts'

/** A word passed its bound in this bank. */
export class Overflow extends Error {
  readonly bank: Bank

  constructor(bank: Bank) {
    super()
    this.bank = bank
  }
}

/** Lanes in a slice. Between slices, the engine can also swap in optimised code. */
const SLICE = 2 ** 14
/** A layer of fewer slices is over before a worker has woken. */
const WORTH_SHARING = 8

interface Slice {
  readonly code: LoopCode
  readonly from: number
  readonly to: number
  readonly header: number
}

type Loop = (from: number, to: number, header: number) => void

/** One thread's way to run a slice. Workers get it as source text, so it uses nothing from outside. */
function openSlices(memory: WebAssembly.Memory): (task: number, slices: readonly Slice[]) => void {
  const loops = new Map<number, Loop>()
  return (task, slices) => {
    const { code, from, to, header } = slices[task]
    if (!loops.has(code.id)) {
      if (loops.size >= 4096) loops.clear()
      loops.set(code.id, new WebAssembly.Instance(code.module, { env: { memory } }).exports.loop as Loop)
    }
    loops.get(code.id)!(from, to, header)
  }
}

const ownThread = new WeakMap<WebAssembly.Memory, ReturnType<typeof openSlices>>()

export class KernelRunner {
  private readonly store: Store
  private readonly threads: EvaluateOptions['threads']
  private readonly runSlice: ReturnType<typeof openSlices>
  /** Started by the first layer that is wide enough. */
  private pool?: Pool<readonly Slice[]>

  constructor(store: Store, threads: EvaluateOptions['threads']) {
    const { memory } = store.heap
    this.store = store
    this.threads = threads
    this.runSlice = ownThread.get(memory) ?? openSlices(memory)
    ownThread.set(memory, this.runSlice)
  }

  /** Reads the kernels' inputs from `values`, by signal number, and puts their outputs there. */
  run(kernels: readonly Kernel[], values: Value[]): void {
    const { store, threads } = this
    // Padding may move a vector, so all of it comes before any address is taken.
    const counts = kernels.map((kernel) => this.pad(kernel, values))
    const outputs = kernels.map((kernel, k) => kernel.outputs.map(({ type }) => store.take(type, counts[k])))
    const headers = kernels.map((kernel, k) => this.header(kernel, values, outputs[k]))
    const slices: Slice[] = []
    kernels.forEach((kernel, k) => {
      for (let from = 0; from < counts[k]; from += SLICE) {
        slices.push({
          code: codeOf(kernel),
          from,
          to: Math.min(counts[k], from + SLICE),
          header: headers[k].byteOffset,
        })
      }
    })

    if (threads && threads.count > 1 && slices.length >= WORTH_SHARING + kernels.length) {
      this.pool ??= new threads.Pool(threads.count, openSlices, store.heap.memory)
      this.pool.run(slices.length, slices)
    } else {
      for (let task = 0; task < slices.length; task++) this.runSlice(task, slices)
    }

    kernels.forEach((kernel, k) => {
      const { banks, flags } = kernel
      for (let j = 0; j < banks.length; j++) if (headers[k][flags + j]) throw new Overflow(banks[j])
      store.give(headers[k])
      kernel.outputs.forEach(({ id }, j) => (values[id] = store.value(outputs[k][j], counts[k], kernel.length)))
    })
  }

  close(): void {
    this.pool?.close()
  }

  /** Writes out the streams to a common number of lanes, and returns it. */
  private pad({ dense, paired, length, streams }: Kernel, values: readonly Value[]): number {
    let count = dense ? length : 1
    for (const { id } of streams) count = Math.max(count, values[id].live)
    // The last pair must lie wholly in the repeated part, to stand for all that follow.
    if (paired) count = Math.min(length, (count + 2) & ~1)
    for (const { id } of streams) this.store.padded(values[id], count)
    return count
  }

  private header(kernel: Kernel, values: readonly Value[], outputs: readonly LaneArray[]): LaneArray {
    const end = kernel.flags + kernel.banks.length
    const header = this.store.scratch('words', end)
    let at = 0
    for (const constant of kernel.constants) header[at++] = constant
    for (const { id } of kernel.scalars) header[at++] = values[id].data[0]
    for (const { id } of kernel.streams) header[at++] = values[id].data.byteOffset
    for (const { id } of kernel.tables) {
      header[at++] = values[id].data.byteOffset
      header[at++] = values[id].live - 1
    }
    for (const output of outputs) header[at++] = output.byteOffset
    while (at < end) header[at++] = 0
    return header
  }
}
