// And-inverter graphs: the form that AIGER stores and that the engine runs.
import { InputError } from '../support/index.ts'
import { AND, OR, TRUE, bitCount, type Netlist } from './netlist.ts'

/** Nodes and literals are numbered as in `Netlist`. Gate g is the AND of `fanins[2g]` and `fanins[2g + 1]`. */
export interface Aig {
  readonly inputs: number
  readonly gates: number
  readonly fanins: Int32Array
  readonly outputs: Int32Array
}

/** Turns each OR into an AND by De Morgan's law, and each wide gate into a balanced tree. */
export function toAig(netlist: Netlist): Aig {
  const { kinds, starts, literals, calls, outputLiterals } = netlist
  if (calls.length > 0) throw new InputError('a netlist with oracle gates cannot be lowered to AND gates')
  const inputs = bitCount(netlist.inputs)
  let gates = 0
  let widest = 0
  for (let gate = 0; gate < kinds.length; gate++) {
    const fanIn = starts[gate + 1] - starts[gate]
    gates += Math.max(0, fanIn - 1)
    widest = Math.max(widest, fanIn)
  }
  if (widest <= 2 && gates === kinds.length && !kinds.includes(OR)) {
    return { inputs, gates, fanins: literals, outputs: outputLiterals }
  }

  const lowered = new Int32Array(1 + inputs + kinds.length)
  for (let node = 0; node <= inputs; node++) lowered[node] = 2 * node
  const lower = (literal: number): number => lowered[literal >> 1] ^ (literal & 1)
  const fanins = new Int32Array(2 * gates)
  const queue = new Int32Array(2 * widest)
  let made = 0
  for (let gate = 0; gate < kinds.length; gate++) {
    const dual = kinds[gate] === AND ? 0 : 1
    let end = 0
    for (let wire = starts[gate]; wire < starts[gate + 1]; wire++) queue[end++] = lower(literals[wire]) ^ dual
    for (let next = 0; next + 1 < end; next += 2) {
      fanins[2 * made] = queue[next]
      fanins[2 * made + 1] = queue[next + 1]
      queue[end++] = 2 * (1 + inputs + made++)
    }
    lowered[1 + inputs + gate] = (end === 0 ? TRUE : queue[end - 1]) ^ dual
  }
  return { inputs, gates, fanins, outputs: outputLiterals.map(lower) }
}
