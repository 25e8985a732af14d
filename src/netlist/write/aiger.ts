import { toAig, type Aig } from '../aig.ts'
import type { Netlist } from '../netlist.ts'
import { bitNames, type Names } from './names.ts'

const CHUNK_BYTES = 1 << 16

export function* asciiAiger(netlist: Netlist, names: Names, comment: string): Generator<string> {
  const aig = toAig(netlist)
  const { inputs, gates, fanins } = aig
  yield header('aag', aig)
  for (let input = 1; input <= inputs; input++) yield `${2 * input}\n`
  for (const output of aig.outputs) yield `${output}\n`
  for (let gate = 0; gate < gates; gate++) {
    yield `${2 * (1 + inputs + gate)} ${fanins[2 * gate]} ${fanins[2 * gate + 1]}\n`
  }
  yield* symbols(names, comment)
}

export function* binaryAiger(netlist: Netlist, names: Names, comment: string): Generator<string | Uint8Array> {
  const aig = toAig(netlist)
  yield header('aig', aig)
  for (const output of aig.outputs) yield `${output}\n`
  for (let gate = 0; gate < aig.gates;) {
    const chunk = new Uint8Array(CHUNK_BYTES)
    let at = 0
    // A gate is two differences, of at most five bytes each.
    for (; gate < aig.gates && at + 10 <= CHUNK_BYTES; gate++) {
      const larger = Math.max(aig.fanins[2 * gate], aig.fanins[2 * gate + 1])
      const smaller = Math.min(aig.fanins[2 * gate], aig.fanins[2 * gate + 1])
      at = putDelta(chunk, at, 2 * (1 + aig.inputs + gate) - larger)
      at = putDelta(chunk, at, larger - smaller)
    }
    yield chunk.subarray(0, at)
  }
  yield* symbols(names, comment)
}

function putDelta(chunk: Uint8Array, at: number, delta: number): number {
  for (; delta >= 0x80; delta >>>= 7) chunk[at++] = (delta & 0x7f) | 0x80
  chunk[at] = delta
  return at + 1
}

function header(magic: string, { inputs, gates, outputs }: Aig): string {
  return `${magic} ${inputs + gates} ${inputs} 0 ${outputs.length} ${gates}\n`
}

function* symbols({ top }: Names, comment: string): Generator<string> {
  for (const [index, name] of bitNames(top.inputs).entries()) yield `i${index} ${name}\n`
  for (const [index, name] of bitNames(top.outputs).entries()) yield `o${index} ${name}\n`
  yield `c\n${comment}\n`
}
