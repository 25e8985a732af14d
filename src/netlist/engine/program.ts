// Gives every value a slot, and hands the slot on once the value has been read for the last time.
import type { Aig } from '../aig.ts'
import { IntList } from '../int-list.ts'
import type { Arena } from './arena.ts'
import type { Schedule } from './schedule.ts'

/** An operand is twice a slot, plus one if it is negated. Slot 0 holds false, and input i starts in slot 1 + i. */
export interface Program {
  /** Per gate: two operands, and the slot for their AND. */
  readonly code: Int32Array
  readonly inputs: number
  /** One operand per output. */
  readonly outputs: Int32Array
  readonly slots: number
}

export const WORDS_PER_GATE = 3

/** Where a thread keeps its values: slot s starts s · `stride` bytes into its frame, and holds `vectors` vectors. */
export interface FrameShape {
  readonly vectors: number
  readonly stride: number
}

export function assignSlots(aig: Aig, { order, stages }: Schedule, arena: Arena): Program {
  const { inputs, gates, fanins } = aig
  const first = 1 + inputs
  const readsLeft = readCounts(aig)
  const slotOf = new Int32Array(first + gates)
  for (let node = 0; node < first; node++) slotOf[node] = node
  const operand = (literal: number): number => 2 * slotOf[literal >> 1] + (literal & 1)

  const code = arena.words(WORDS_PER_GATE * gates)
  // Last freed, first reused: that slot is the likeliest to be in cache.
  const free = new IntList()
  // Another thread may still be reading a slot that falls free in a wide stage, so it waits for the stage to end.
  const held = new IntList()
  let slots = first
  let step = 0
  for (const { end, wide } of stages) {
    const released = wide ? held : free
    for (; step < end; step++) {
      const node = order[step]
      for (let side = 0; side < 2; side++) {
        const literal = fanins[2 * (node - first) + side]
        code[WORDS_PER_GATE * step + side] = operand(literal)
        if (--readsLeft[literal >> 1] === 0) released.push(slotOf[literal >> 1])
      }
      slotOf[node] = free.length > 0 ? free.pop() : slots++
      code[WORDS_PER_GATE * step + 2] = slotOf[node]
      if (readsLeft[node] === 0) released.push(slotOf[node])
    }
    while (held.length > 0) free.push(held.pop())
  }
  return { code, inputs, outputs: aig.outputs.map(operand), slots }
}

/** The constant and the outputs have one read that no gate makes, so they keep their slots. */
function readCounts({ inputs, gates, fanins, outputs }: Aig): Int32Array {
  const reads = new Int32Array(1 + inputs + gates)
  reads[0] = 1
  for (const output of outputs) reads[output >> 1]++
  for (let wire = 0; wire < 2 * gates; wire++) reads[fanins[wire] >> 1]++
  return reads
}
