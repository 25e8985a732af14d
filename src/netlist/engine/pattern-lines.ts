// Patterns as text: a line of 0s and 1s in, a line out.
import { InputError, utf8, type PoolClass } from '../../support/index.ts'
import type { Aig } from '../aig.ts'
import { NEWLINE, isBlank, quotedBytes } from '../read/source.ts'
import { Simulator } from './engine.ts'
import { chooseStrategy } from './strategy.ts'

const [ZERO, ONE] = [0x30, 0x31]
/** Bits of input and output that are held at once. */
const BATCH_BITS = 2 ** 24

export interface PatternText {
  readonly name: string
  readonly chunks: AsyncIterable<Uint8Array>
  /** Answers each line as it is typed, in place of waiting for a full batch. */
  readonly interactive?: boolean
}

/** Yields the result lines, many at a time. */
export async function* simulateLines(
  aig: Aig,
  text: PatternText,
  threads: number,
  Pool: PoolClass,
): AsyncGenerator<Uint8Array> {
  const capacity = text.interactive ? 1 : Math.ceil(BATCH_BITS / (1 + aig.inputs + aig.outputs.length))
  let simulator: Simulator | undefined
  try {
    for await (const { bits, count } of batches(text, aig.inputs, capacity)) {
      // No batch is larger than the first.
      simulator ??= new Simulator(aig, count, chooseStrategy(aig.gates, count, threads), Pool)
      yield toLines(simulator.evaluate(bits, count), count)
    }
  } finally {
    simulator?.close()
  }
}

interface Batch {
  readonly bits: Uint8Array
  readonly count: number
}

async function* batches(text: PatternText, width: number, capacity: number): AsyncGenerator<Batch> {
  const parser = new LineParser(text.name, width, capacity)
  let atStart = true
  for await (const chunk of text.chunks) {
    let at = atStart && utf8(chunk, 0, 3) === '\ufeff' ? 3 : 0
    atStart = false
    while (at < chunk.length) {
      at = parser.read(chunk, at)
      if (parser.count === capacity) yield parser.take()
    }
  }
  parser.finish()
  if (parser.count > 0) yield parser.take()
}

/** Blanks are ignored, and so are empty lines, unless the netlist has no inputs. */
class LineParser {
  count = 0
  readonly #name: string
  readonly #width: number
  readonly #bits: Uint8Array
  #line = 1
  #filled = 0

  constructor(name: string, width: number, capacity: number) {
    this.#name = name
    this.#width = width
    this.#bits = new Uint8Array(width * capacity)
  }

  /** Reads to the end of the line or of the chunk, and returns where it stopped. */
  read(chunk: Uint8Array, from: number): number {
    const [bits, width] = [this.#bits, this.#width]
    const start = this.count * width
    let filled = this.#filled
    let at = from
    for (; at < chunk.length && chunk[at] !== NEWLINE; at++) {
      if ((chunk[at] | 1) === ONE) {
        if (filled === width) throw this.#wrongLength(`more than ${width}`)
        bits[start + filled++] = chunk[at] - ZERO
      } else if (!isBlank(chunk[at])) {
        throw this.#error(`expected 0 or 1 for bit ${filled + 1}, found ${quotedBytes(chunk.subarray(at, at + 1))}`)
      }
    }
    this.#filled = filled
    if (at < chunk.length) this.#endLine()
    return at + 1
  }

  finish(): void {
    if (this.#filled > 0) this.#endLine()
  }

  /** The batch is good until the next `read`. */
  take(): Batch {
    const batch = { bits: this.#bits, count: this.count }
    this.count = 0
    return batch
  }

  #endLine(): void {
    if (this.#filled === this.#width) this.count++
    else if (this.#filled > 0) throw this.#wrongLength(String(this.#filled))
    this.#filled = 0
    this.#line++
  }

  #wrongLength(length: string): InputError {
    return this.#error(`the pattern's length is ${length}, but the netlist's input count is ${this.#width}`)
  }

  #error(cause: string): InputError {
    return new InputError(`${this.#name}:${this.#line}: ${cause}`)
  }
}

function toLines(bits: Uint8Array, count: number): Uint8Array {
  const width = bits.length / count
  const text = new Uint8Array(bits.length + count).fill(NEWLINE)
  for (let line = 0; line < count; line++) {
    for (let bit = line * width; bit < (line + 1) * width; bit++) text[bit + line] = ZERO + bits[bit]
  }
  return text
}
