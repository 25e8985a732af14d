// Vectors as bits on wires: lane by lane, each word from its lowest bit up.
import { NONE, widthOf, type Shape } from '../../language/dag.ts'
import { laneAt, type Lanes } from '../../language/solver.ts'
import type { BitPort } from '../../netlist/netlist.ts'

export function portsOf(names: readonly string[], shapes: readonly Shape[]): BitPort[] {
  return shapes.map((shape, k) => ({ name: names[k], bits: Number(shape.length) * widthOf(shape) }))
}

export function encodeBits(shapes: readonly Shape[], vectors: readonly Lanes[]): Uint8Array {
  const bits = new Uint8Array(shapes.reduce((sum, shape) => sum + Number(shape.length) * widthOf(shape), 0))
  let at = 0
  shapes.forEach((shape, v) => {
    const width = widthOf(shape)
    for (let lane = 0; lane < shape.length; lane++) {
      for (let k = 0; k < width; k++) bits[at++] = (laneAt(vectors[v], lane) >> Math.min(k, 31)) & 1
    }
  })
  return bits
}

export function decodeBits(shapes: readonly Shape[], bits: Uint8Array): Lanes[] {
  let at = 0
  return shapes.map((shape) => {
    const [length, width] = [Number(shape.length), widthOf(shape)]
    const own = bits.subarray(at, (at += length * width))
    if (shape.type === 'bits') return { length, live: length, data: own }
    const data = Int32Array.from({ length }, (_, lane) => {
      const word = own.subarray(lane * width, (lane + 1) * width)
      return word[width - 1] ? NONE : word.reduceRight((value, bit) => 2 * value + bit, 0)
    })
    return { length, live: length, data }
  })
}
