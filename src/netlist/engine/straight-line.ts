// The kernel for long runs: the netlist itself as WebAssembly, one instruction a gate, with values in registers.
import { VECTOR_BYTES, call, countUp, defineFunction, i32, v128 } from '../../support/wasm.ts'
import type { Code, Locals, WasmFunction } from '../../support/wasm.ts'
import { WORDS_PER_GATE, type FrameShape, type Program } from './program.ts'

/** Gates per function. Each function loops over a slot's vectors, and is short enough to stay decoded in the CPU. */
const PIECE = 128

export interface StraightLine {
  /** `gates(frame, from, to)` runs the whole program, whatever the range. It calls the pieces. */
  readonly gates: WasmFunction
  readonly pieces: readonly WasmFunction[]
  /** Replaces the program's outputs, since some slots end up negated. */
  readonly outputs: Int32Array
}

export function straightLine(program: Program, { vectors, stride }: FrameShape): StraightLine {
  const { code } = program
  const gateCount = code.length / WORDS_PER_GATE
  const stored = storedGates(program)
  // ¬a ∧ ¬b is kept as a ∨ b, and the slot is marked as negated: so no gate needs a second instruction.
  const negated = new Uint8Array(program.slots)
  const sign = (operand: number): number => (operand & 1) ^ negated[operand >> 1]

  const emitGates = (locals: Locals, column: Code, from: number): Code[] => {
    const inLocal = new Map<number, Code>()
    const read = (operand: number): Code => inLocal.get(operand >> 1) ?? v128.load(column, (operand >> 1) * stride)
    const body: Code[] = []
    for (let gate = from; gate < Math.min(gateCount, from + PIECE); gate++) {
      const at = WORDS_PER_GATE * gate
      const [left, right, target] = [code[at], code[at + 1], code[at + 2]]
      const value = locals.vector()
      body.push(value.set(combine(read(left), sign(left), read(right), sign(right))))
      if (stored[gate]) body.push(v128.store(column, target * stride, value.get))
      negated[target] = sign(left) & sign(right)
      inLocal.set(target, value.get)
    }
    return body
  }

  const pieces = Array.from({ length: Math.ceil(gateCount / PIECE) }, (_, piece) =>
    defineFunction(2, (locals, column, end) =>
      countUp(column, end.get, VECTOR_BYTES, emitGates(locals, column.get, piece * PIECE)),
    ),
  )
  const gates = defineFunction(3, (_locals, frame) =>
    pieces.map((_, piece) => call(piece, frame.get, i32.add(frame.get, i32.const(VECTOR_BYTES * vectors)))),
  )
  return { gates, pieces, outputs: program.outputs.map((output) => output ^ negated[output >> 1]) }
}

function combine(left: Code, leftNegated: number, right: Code, rightNegated: number): Code {
  if (leftNegated) return rightNegated ? v128.or(left, right) : v128.andNot(right, left)
  return rightNegated ? v128.andNot(left, right) : v128.and(left, right)
}

/** Marks the gates that are read after their own piece, and those never read, which the compiler would drop. */
function storedGates({ code, outputs, slots }: Program): Uint8Array {
  const UNREAD = -1
  const stored = new Uint8Array(code.length / WORDS_PER_GATE)
  const lastPiece = new Int32Array(slots).fill(UNREAD)
  for (const output of outputs) lastPiece[output >> 1] = stored.length
  for (let gate = stored.length - 1; gate >= 0; gate--) {
    const at = WORDS_PER_GATE * gate
    const piece = Math.floor(gate / PIECE)
    stored[gate] = lastPiece[code[at + 2]] === piece ? 0 : 1
    lastPiece[code[at + 2]] = UNREAD
    for (let side = 0; side < 2; side++) {
      const slot = code[at + side] >> 1
      if (lastPiece[slot] === UNREAD) lastPiece[slot] = piece
    }
  }
  return stored
}
