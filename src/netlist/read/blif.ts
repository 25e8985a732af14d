// The first model of a flat, combinational BLIF file.
import { formatCount } from '../../support/index.ts'
import { IntList } from '../int-list.ts'
import { MAX_NAME_BYTES } from '../limits.ts'
import type { Netlist } from '../netlist.ts'
import { BlifWords } from './blif-words.ts'
import { Definitions, MAX_SIGNALS } from './definitions.ts'
import { NameTable } from './name-table.ts'
import { quotedBytes, type ByteStream } from './source.ts'

const [DASH, DOT, ZERO, ONE] = [0x2d, 0x2e, 0x30, 0x31]
const MAX_ALL_NAMES_BYTES = 2 ** 30

const SEQUENTIAL = ['.latch', '.mlatch', '.clock', '.start_kiss']
const HIERARCHICAL = ['.subckt', '.gate', '.search', '.blackbox']
/** Names, attributes and timing, which change no value. */
const IGNORED = `.attr .param .cname .area .delay .wire_load_slope .wire .input_arrival .default_input_arrival
  .output_required .default_output_required .input_drive .default_input_drive .output_load .default_output_load
  .max_input_load .default_max_input_load`.split(/\s+/)

export function readBlif(source: ByteStream): Netlist {
  return new BlifReader(source).read()
}

class BlifReader {
  readonly #source: ByteStream
  readonly #words: BlifWords
  readonly #names = new NameTable()
  readonly #definitions: Definitions
  // Scratch for one `.names`: its signals, the literals of the cube last read, and a literal for each earlier cube.
  readonly #signals = new IntList()
  readonly #cube = new IntList()
  readonly #terms = new IntList()

  constructor(source: ByteStream) {
    this.#source = source
    this.#words = new BlifWords(source)
    this.#definitions = new Definitions(source, (signal) => {
      const name = this.#names.name(signal)
      return name.length > 0 ? `signal ${quotedBytes(name)}` : 'this table'
    })
  }

  read(): Netlist {
    const words = this.#words
    if (!words.nextLine()) throw this.#source.error('the file holds no netlist')
    if (words.bytes[0] !== DOT) throw this.#source.error('not an AIGER or BLIF file')
    if (words.is('.model')) this.#skipLine()
    while (!words.is('.end')) {
      if (words.is('.names')) this.#readTable()
      else if (words.is('.exdc')) while (!words.is('.end')) this.#skipLine()
      else this.#readDeclaration()
    }
    return this.#definitions.toNetlist()
  }

  #readDeclaration(): void {
    const words = this.#words
    const among = (keywords: string[]): boolean => keywords.some((keyword) => words.is(keyword))
    if (words.is('.inputs')) {
      while (words.next()) this.#definitions.input(this.#signal())
    } else if (words.is('.outputs')) {
      while (words.next()) this.#definitions.output(2 * this.#signal())
    } else if (among(SEQUENTIAL)) {
      throw this.#source.error(`the netlist is sequential (${words.quoted()}); only combinational ones are read`)
    } else if (among(HIERARCHICAL)) {
      throw this.#source.error(`${words.quoted()} needs gates from outside this model; only flat netlists are read`)
    } else if (!among(IGNORED)) {
      throw this.#source.error(`expected .inputs, .outputs, .names or .end, found ${words.quoted()}`)
    }
    this.#skipLine()
  }

  /** A table is an OR of cubes, negated if its rows end in 0. One cube alone is one gate. */
  #readTable(): void {
    const [words, signals, terms, definitions] = [this.#words, this.#signals, this.#terms, this.#definitions]
    const line = this.#source.line
    signals.length = terms.length = 0
    while (words.next()) signals.push(this.#signal())
    if (signals.length === 0) throw this.#source.error('.names has no output')
    const output = 2 * signals.pop()

    let cubes = 0
    let rowsEndIn = ONE
    for (; this.#nextLine(signals.length) !== DOT; cubes++) {
      if (cubes > 0) terms.push(this.#cubeAsTerm(line))
      const value = this.#readRow()
      if (cubes > 0 && value !== rowsEndIn)
        throw this.#source.error('the rows of a table must all end in 0, or all in 1')
      rowsEndIn = value
    }
    const negation = rowsEndIn === ONE ? 0 : 1
    if (cubes === 1) return this.#defineAsCube(output ^ negation, line)
    if (cubes > 0) terms.push(this.#cubeAsTerm(line))
    for (const term of terms.view()) definitions.operand(term ^ 1)
    definitions.define(output ^ negation ^ 1, line)
  }

  /** Reads a row into the cube, and returns the character that it ends in. */
  #readRow(): number {
    const [words, signals, cube] = [this.#words, this.#signals, this.#cube]
    cube.length = 0
    if (signals.length > 0) {
      if (words.length !== signals.length) throw this.#badRow(`its length is ${words.length}`)
      for (let column = 0; column < signals.length; column++) {
        const byte = words.bytes[column]
        if (byte === ZERO || byte === ONE) cube.push(2 * signals.items[column] + (ONE - byte))
        else if (byte !== DASH) throw this.#badRow(`${words.quoted()} is not made of 0, 1 and -`)
      }
      if (!words.next()) throw this.#badRow('it has no output value')
    }
    const value = words.bytes[0]
    if (!words.is('1') && !words.is('0')) throw this.#badRow(`its output value is ${words.quoted()}`)
    if (words.next()) throw this.#badRow(`${words.quoted()} follows its output value`)
    return value
  }

  #badRow(cause: string): Error {
    return this.#source.error(`bad row in a table of ${this.#signals.length} inputs: ${cause}`)
  }

  #defineAsCube(literal: number, line: number): void {
    for (let i = 0; i < this.#cube.length; i++) this.#definitions.operand(this.#cube.items[i])
    this.#definitions.define(literal, line)
  }

  #cubeAsTerm(line: number): number {
    if (this.#cube.length === 1) return this.#cube.last()
    const term = 2 * this.#withinLimits(this.#names.unnamed())
    this.#defineAsCube(term, line)
    return term
  }

  #signal(): number {
    return this.#withinLimits(this.#names.number(this.#words.bytes, this.#words.length))
  }

  #withinLimits(signal: number): number {
    if (signal > MAX_SIGNALS) throw this.#source.error(`the limit is ${formatCount(MAX_SIGNALS)} signals`)
    if (this.#names.byteLength > MAX_ALL_NAMES_BYTES) throw this.#source.error('the limit is 1 GB of names')
    return signal
  }

  #skipLine(): void {
    this.#words.skipLine()
    this.#nextLine(0)
  }

  /** Returns the line's first character. `.end` is required: a table cut short would be a table of another function. */
  #nextLine(columns: number): number {
    if (this.#words.nextLine(MAX_NAME_BYTES + columns)) return this.#words.bytes[0]
    throw this.#source.error('the file is truncated: it ends before .end')
  }
}
