// The general kernel: one branch-free loop over the program, with each gate's vectors unrolled.
import { VECTOR_BYTES, countUp, defineFunction, i32, i32x4, v128 } from '../../support/wasm.ts'
import type { Code, Locals, WasmFunction } from '../../support/wasm.ts'
import { WORDS_PER_GATE, type FrameShape, type Program } from './program.ts'

export interface Operand {
  /** Code that readies the operand of the given number. */
  decode(operand: Code): Code
  /** The vector at a byte offset in its slot, negated if the operand says so. */
  read(offset: number): Code
}

export function declareOperand(locals: Locals, frame: Code, stride: number): Operand {
  const [address, negation] = [locals.integer(), locals.vector()]
  const one = i32.const(1)
  return {
    decode: (operand) => [
      address.set(i32.add(frame, i32.mul(i32.shiftRight(operand, one), i32.const(stride)))),
      negation.set(i32x4.splat(i32.sub(i32.const(0), i32.and(operand, one)))),
    ],
    read: (offset) => v128.xor(v128.load(address.get, offset), negation.get),
  }
}

/** `gates(frame, from, to)` runs that part of the program. */
export function interpreter({ code }: Program, { vectors, stride }: FrameShape): WasmFunction {
  const gateBytes = 4 * WORDS_PER_GATE
  const addressOf = (gate: Code): Code => i32.add(i32.const(code.byteOffset), i32.mul(gate, i32.const(gateBytes)))
  const offsets = Array.from({ length: vectors }, (_, vector) => VECTOR_BYTES * vector)
  return defineFunction(3, (locals, frame, from, to) => {
    const [gate, end, target] = [locals.integer(), locals.integer(), locals.integer()]
    const left = declareOperand(locals, frame.get, stride)
    const right = declareOperand(locals, frame.get, stride)
    return [
      gate.set(addressOf(from.get)),
      end.set(addressOf(to.get)),
      countUp(gate, end.get, gateBytes, [
        left.decode(i32.load(gate.get, 0)),
        right.decode(i32.load(gate.get, 4)),
        target.set(i32.add(frame.get, i32.mul(i32.load(gate.get, 8), i32.const(stride)))),
        offsets.map((offset) => v128.store(target.get, offset, v128.and(left.read(offset), right.read(offset)))),
      ]),
    ]
  })
}
