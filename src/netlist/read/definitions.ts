// Gates as a text file gives them: over numbered signals, in any order.
import { formatCount } from '../../support/index.ts'
import { IntList } from '../int-list.ts'
import { MAX_GATES, MAX_PORT_BITS } from '../limits.ts'
import { AND, FALSE, TRUE, type Netlist } from '../netlist.ts'
import type { ByteStream } from './source.ts'

/** A netlist of AND gates, with one port each way. */
export function andNetlist(inputs: number, starts: Int32Array, literals: Int32Array, outputs: Int32Array): Netlist {
  return {
    inputs: [{ name: 'inputs', bits: inputs }],
    outputs: [{ name: 'outputs', bits: outputs.length }],
    outputLiterals: outputs,
    kinds: new Uint8Array(starts.length - 1).fill(AND),
    starts,
    literals,
    calls: [],
  }
}

/** Buffers and constants are rows too, so a file may have more rows than gates. */
export const MAX_SIGNALS = MAX_GATES + 2 * MAX_PORT_BITS + 1

const UNDEFINED = 0
const UNSEEN = -1
const ON_PATH = -2

/** Here a literal is twice a signal, plus one if it is negated. Signal 0 is false. Each row is an AND of literals. */
export class Definitions {
  readonly #source: ByteStream
  readonly #describe: (signal: number) => string
  /** Per signal: 2 · (1 + row), plus one if it is the row's negation; or −(its node) for an input. */
  readonly #meaning = new IntList()
  readonly #starts = new IntList()
  readonly #literals = new IntList()
  readonly #lines = new IntList()
  readonly #outputs = new IntList()
  readonly #outputLines = new IntList()
  #inputs = 0
  #gates = 0

  constructor(source: ByteStream, describe: (signal: number) => string) {
    this.#source = source
    this.#describe = describe
    this.#starts.push(0)
  }

  input(signal: number): void {
    if (++this.#inputs > MAX_PORT_BITS) throw this.#source.error(`the limit is ${formatCount(MAX_PORT_BITS)} inputs`)
    this.#give(signal, -this.#inputs, this.#source.line)
  }

  output(literal: number): void {
    this.#outputs.push(literal)
    this.#outputLines.push(this.#source.line)
    if (this.#outputs.length > MAX_PORT_BITS)
      throw this.#source.error(`the limit is ${formatCount(MAX_PORT_BITS)} outputs`)
  }

  /** Adds a literal to the row that the next `define` ends. */
  operand(literal: number): void {
    if (this.#literals.length > this.#starts.last() && ++this.#gates > MAX_GATES) {
      throw this.#source.error(`the limit is ${formatCount(MAX_GATES)} two-input gates`)
    }
    this.#literals.push(literal)
  }

  /** Makes `literal` the AND of the operands. */
  define(literal: number, line: number): void {
    this.#starts.push(this.#literals.length)
    this.#lines.push(line)
    this.#give(literal >> 1, 2 * this.#lines.length + (literal & 1), line)
  }

  #give(signal: number, meaning: number, line: number): void {
    while (this.#meaning.length <= signal) this.#meaning.push(UNDEFINED)
    if (this.#meaning.items[signal] !== UNDEFINED) {
      throw this.#source.error(`${this.#describe(signal)} is defined twice`, line)
    }
    this.#meaning.items[signal] = meaning
  }

  /** Puts each gate after all that it reads. A row of one literal is a wire, and a row of none is true. */
  toNetlist(): Netlist {
    const [meaning, rowStarts, rowLiterals] = [this.#meaning.view(), this.#starts.items, this.#literals.items]
    const starts = new IntList(this.#starts.length)
    const literals = new IntList(this.#literals.length)
    starts.push(0)
    // Per signal: its literal in the netlist, once it has one.
    const placed = new Int32Array(Math.max(1, meaning.length))
    for (let signal = 0; signal < meaning.length; signal++) {
      placed[signal] = meaning[signal] < 0 ? -2 * meaning[signal] : UNSEEN
    }
    placed[0] = FALSE
    const translate = (literal: number): number => placed[literal >> 1] ^ (literal & 1)
    const rowOf = (signal: number): number => (meaning[signal] >> 1) - 1
    const signalOf = (literal: number, line: number): number => {
      const signal = literal >> 1
      if (signal === 0 || (signal < meaning.length && meaning[signal] !== UNDEFINED)) return signal
      throw this.#source.error(`${this.#describe(signal)} is used but never defined`, line)
    }
    const placeRow = (row: number): number => {
      const [from, to] = [rowStarts[row], rowStarts[row + 1]]
      if (to - from < 2) return to === from ? TRUE : translate(rowLiterals[from])
      for (let wire = from; wire < to; wire++) literals.push(translate(rowLiterals[wire]))
      starts.push(literals.length)
      return 2 * (this.#inputs + starts.length - 1)
    }

    // A signal comes to the top of the stack twice: to stack what it reads, and then to be placed.
    const stack = new IntList()
    for (let root = 1; root < meaning.length; root++) {
      if (meaning[root] > 0) stack.push(root)
      while (stack.length > 0) {
        const signal = stack.last()
        const row = rowOf(signal)
        if (placed[signal] !== UNSEEN) {
          if (placed[signal] === ON_PATH) placed[signal] = placeRow(row) ^ (meaning[signal] & 1)
          stack.pop()
          continue
        }
        placed[signal] = ON_PATH
        for (let wire = rowStarts[row], line = this.#lines.items[row]; wire < rowStarts[row + 1]; wire++) {
          const read = signalOf(rowLiterals[wire], line)
          if (placed[read] === UNSEEN) stack.push(read)
          if (placed[read] === ON_PATH) throw this.#source.error(`a cycle runs through ${this.#describe(read)}`, line)
        }
      }
    }

    const outputs = this.#outputs.view()
    outputs.forEach((literal, output) => signalOf(literal, this.#outputLines.items[output]))
    return andNetlist(this.#inputs, starts.view(), literals.view(), outputs.map(translate))
  }
}
