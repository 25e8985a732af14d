import { bitCount, type Netlist } from './netlist.ts'

export interface Layers {
  /** The most gates on any path to an output. */
  readonly depth: number
  /** The gates in layers 1, 2, … Gates that reach no output count too, so there can be more layers than `depth`. */
  readonly widths: Int32Array
}

/** Levels an oracle-free netlist: each gate lies one layer above the highest that it reads. */
export function layersOf(netlist: Netlist): Layers {
  const { kinds, starts, literals } = netlist
  const first = 1 + bitCount(netlist.inputs)
  const level = new Int32Array(first + kinds.length)
  let top = 0
  for (let gate = 0; gate < kinds.length; gate++) {
    let below = 0
    for (let wire = starts[gate]; wire < starts[gate + 1]; wire++) below = Math.max(below, level[literals[wire] >> 1])
    level[first + gate] = below + 1
    top = Math.max(top, below + 1)
  }
  const widths = new Int32Array(top)
  for (let node = first; node < level.length; node++) widths[level[node] - 1]++
  return { depth: netlist.outputLiterals.reduce((most, output) => Math.max(most, level[output >> 1]), 0), widths }
}
