// The plain gate-by-gate evaluator. Pictures use it, and everything faster is tested against it.
import { AND, ORACLE, bitCount, type Netlist } from './netlist.ts'

/** The value of every node on one pattern of input bits. Oracle gates call their solvers. */
export function nodeValues(netlist: Netlist, input: ArrayLike<number>): Uint8Array {
  const { kinds, starts, literals, calls } = netlist
  const first = 1 + bitCount(netlist.inputs)
  const values = new Uint8Array(first + kinds.length)
  values.set(input, 1)
  const read = (literal: number): number => values[literal >> 1] ^ (literal & 1)
  let nextCall = 0
  for (let gate = 0; gate < kinds.length; gate++) {
    if (kinds[gate] !== ORACLE) {
      const neutral = kinds[gate] === AND ? 1 : 0
      let value = neutral
      for (let wire = starts[gate]; wire < starts[gate + 1] && value === neutral; wire++) value = read(literals[wire])
      values[first + gate] = value
    } else if (calls[nextCall]?.firstGate === gate) {
      const call = calls[nextCall++]
      values.set(call.solve(Uint8Array.from(call.literals, read)), first + gate)
    }
  }
  return values
}
