// Turns a block into layers of steps: fuses lanewise banks, and finds where each vector is read for the last time.
import { isLanewise, type Bank, type Block, type Signal } from '../language/dag.ts'
import { inputsRead, schedule } from '../language/schedule.ts'
import { isFusible, kernelOf, literalOf, type Kernel } from './kernel.ts'

export interface Step {
  /** The bank, or the last of a kernel's. */
  readonly bank: Bank
  readonly kernel?: Kernel
  /** Whether only probes depend on it, so that it is no part of the circuit. */
  readonly forProbes: boolean
  readonly reads: readonly Signal[]
  readonly writes: readonly Signal[]
  /** What no later step reads. */
  readonly frees: Signal[]
}

export interface Layer {
  /** Those with kernels come first. */
  readonly steps: readonly Step[]
  readonly kernels: readonly Kernel[]
}

export interface Layering {
  /** A step reads only what earlier layers wrote. */
  readonly layers: readonly Layer[]
  /** By signal number: whether it is read at all. */
  readonly needed: Uint8Array
}

const layerings = Array.from({ length: 4 }, () => new WeakMap<Block, Layering>())

export function layeringOf(block: Block, probes: boolean, fused: boolean): Layering {
  const known = layerings[2 * Number(probes) + Number(fused)]
  if (!known.has(block)) {
    const layers = layersOf(fuse(block, probes, fused ? MAX_KERNEL_BANKS : 1))
    markLastReads(
      layers.flatMap((layer) => layer.steps),
      block.results,
    )
    known.set(block, { layers, needed: schedule(block, probes).needed })
  }
  return known.get(block)!
}

/** Past this many banks, a loop's variables no longer fit in registers and the compiler slows down. */
const MAX_KERNEL_BANKS = 64

interface Group {
  readonly position: number
  /** Last first. */
  readonly banks: Bank[]
}

/** Whether a bank reads only lane i of this input for its own lane i. */
function readsInStep(bank: Bank, input: Signal): boolean {
  if (bank.op.kind === 'gather') return input !== bank.inputs[0]
  return isLanewise(bank.op) && input.length === bank.outputs[0].length
}

/** Working backwards, each bank joins the earliest group that reads it, if that group reads it in step. */
function fuse(block: Block, probes: boolean, largest: number): Step[] {
  const { banks } = schedule(block, probes)
  const readers = new Map<Signal, { group: Group; inStep: boolean }[]>()
  const groups: Group[] = []
  const results = new Set(block.results)
  for (let position = banks.length - 1; position >= 0; position--) {
    const bank = banks[position]
    const reads = readers.get(bank.outputs[0]) ?? []
    if (bank.op.kind === 'fill' && reads.length === 0 && !results.has(bank.outputs[0])) continue
    let group: Group | undefined
    for (const read of isFusible(bank.op) ? reads : [])
      if (!group || read.group.position < group.position) group = read.group
    if (!group || group.banks.length >= largest || reads.some((read) => read.group === group && !read.inStep)) {
      groups.push((group = { position, banks: [] }))
    }
    group.banks.push(bank)
    for (const input of inputsRead(bank, probes)) {
      const inStep = readsInStep(bank, input)
      if ((inStep || isLanewise(bank.op)) && literalOf(input) !== undefined) continue
      if (!readers.has(input)) readers.set(input, [])
      readers.get(input)!.push({ group, inStep })
    }
  }

  const circuit = new Set(schedule(block).banks)
  return groups.reverse().map((group): Step => {
    const [bank] = group.banks
    const step = (reads: readonly Signal[], writes: readonly Signal[], kernel?: Kernel): Step => {
      return { bank, kernel, forProbes: !circuit.has(bank), reads, writes, frees: [] }
    }
    if (!isFusible(bank.op)) return step(inputsRead(bank, probes), bank.outputs)
    const escapes = (signal: Signal): boolean =>
      results.has(signal) || readers.get(signal)!.some((read) => read.group !== group)
    const members = group.banks.toReversed()
    const kernel = kernelOf(members, members.map((member) => member.outputs[0]).filter(escapes))
    return step([...kernel.streams, ...kernel.tables, ...kernel.scalars], kernel.outputs, kernel)
  })
}

function layersOf(steps: readonly Step[]): Layer[] {
  const layers: Step[][] = []
  const ready = new Map<Signal, number>()
  const firstRead = new Map<Signal, number>()
  for (const step of steps.filter(({ reads }) => reads.length > 0)) {
    const layer = Math.max(1, ...step.reads.map((signal) => ready.get(signal) ?? 0))
    ;(layers[layer] ??= []).push(step)
    for (const signal of step.writes) ready.set(signal, layer + 1)
    for (const signal of step.reads) firstRead.set(signal, Math.min(layer, firstRead.get(signal) ?? layer))
  }
  // Constants could all come first, but would then all take up room at once.
  for (const step of steps.filter(({ reads }) => reads.length === 0)) {
    const layer = Math.min(...step.writes.map((signal) => firstRead.get(signal) ?? 1)) - 1
    ;(layers[layer] ??= []).push(step)
  }
  return layers.filter(Boolean).map((layer) => ({
    steps: layer.toSorted((a, b) => Number(!a.kernel) - Number(!b.kernel)),
    kernels: layer.flatMap((step) => step.kernel ?? []),
  }))
}

function markLastReads(steps: readonly Step[], results: readonly Signal[]): void {
  const readLater = new Set(results)
  for (const step of steps.toReversed()) {
    for (const signal of [...step.writes, ...step.reads]) {
      if (!readLater.has(signal)) step.frees.push(signal)
      readLater.add(signal)
    }
  }
}
