// Netlists of known function, for the benchmarks and the tests.
import { IntList } from '../src/netlist/int-list.ts'
import { AND, FALSE, OR, TRUE, bitCount, type BitPort, type Netlist } from '../src/netlist/netlist.ts'

/** Builds a netlist exactly as told, with no simplification. */
export class GateList {
  readonly #inputs: readonly BitPort[]
  readonly #first: number
  readonly #kinds = new IntList()
  readonly #starts = new IntList()
  readonly #literals = new IntList()

  constructor(inputs: readonly BitPort[]) {
    this.#inputs = inputs
    this.#first = 1 + bitCount(inputs)
    this.#starts.push(0)
  }

  /** The literals of an input port. */
  port(index: number): number[] {
    const first = 1 + bitCount(this.#inputs.slice(0, index))
    return Array.from({ length: this.#inputs[index].bits }, (_, bit) => 2 * (first + bit))
  }

  gate(kind: number, operands: readonly number[]): number {
    for (const operand of operands) this.#literals.push(operand)
    this.#starts.push(this.#literals.length)
    this.#kinds.push(kind)
    return 2 * (this.#first + this.#kinds.length - 1)
  }

  finish(outputs: Record<string, readonly number[]>): Netlist {
    return {
      inputs: this.#inputs,
      outputs: Object.entries(outputs).map(([name, bits]) => ({ name, bits: bits.length })),
      outputLiterals: Int32Array.from(Object.values(outputs).flat()),
      kinds: Uint8Array.from(this.#kinds.view()),
      starts: this.#starts.view(),
      literals: this.#literals.view(),
      calls: [],
    }
  }
}

function twoOperands(bits: number): [GateList, number[], number[]] {
  const list = new GateList(['a', 'b'].map((name) => ({ name, bits })))
  return [list, list.port(0), list.port(1)]
}

/** Ripple-carry addition of two words of one length. The result is a bit longer. */
function add(list: GateList, a: readonly number[], b: readonly number[], carry = FALSE): number[] {
  const halfAdd = (x: number, y: number): [sum: number, carry: number] => {
    const both = list.gate(AND, [x, y])
    return [list.gate(AND, [list.gate(OR, [x, y]), both ^ 1]), both]
  }
  const sums = a.map((bit, place) => {
    const [partial, first] = halfAdd(bit, b[place])
    const [sum, second] = halfAdd(partial, carry)
    carry = list.gate(OR, [first, second])
    return sum
  })
  return [...sums, carry]
}

export function adder(bits: number): Netlist {
  const [list, a, b] = twoOperands(bits)
  return list.finish({ sum: add(list, a, b) })
}

/** An array multiplier: about 8 bits² gates. */
export function multiplier(bits: number): Netlist {
  const [list, a, b] = twoOperands(bits)
  const rowFor = (factor: number): number[] => a.map((bit) => list.gate(AND, [bit, factor]))
  const product: number[] = []
  let rest = [...rowFor(b[0]), FALSE]
  for (const factor of b.slice(1)) {
    product.push(rest[0])
    rest = add(list, rest.slice(1), rowFor(factor))
  }
  return list.finish({ product: [...product, ...rest] })
}

/** A restoring divider: about 10 bits² gates, and deep. */
export function divider(bits: number): Netlist {
  const [list, a, b] = twoOperands(bits)
  const complement = [...b, FALSE].map((bit) => bit ^ 1)
  const quotient: number[] = []
  let remainder = a.map(() => FALSE)
  for (const next of a.toReversed()) {
    const shifted = [next, ...remainder]
    const difference = add(list, shifted, complement, TRUE)
    const fits = difference[bits + 1]
    remainder = remainder.map((_, place) =>
      list.gate(OR, [list.gate(AND, [fits, difference[place]]), list.gate(AND, [fits ^ 1, shifted[place]])]),
    )
    quotient.unshift(fits)
  }
  return list.finish({ quotient, remainder })
}
