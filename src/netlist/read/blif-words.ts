import { concatBytes, formatCount } from '../../support/index.ts'
import { MAX_NAME_BYTES, MAX_PORT_BITS } from '../limits.ts'
import { END, NEWLINE, isBlank, quotedBytes, type ByteStream } from './source.ts'

const [HASH, BACKSLASH] = [0x23, 0x5c]

/** BLIF as lines of words: `#` starts a comment, and a backslash at the end of a line joins the next to it. */
export class BlifWords {
  /** The current word is `bytes[0 … length)`. */
  bytes = new Uint8Array(64)
  length = 0
  readonly #source: ByteStream

  constructor(source: ByteStream) {
    this.#source = source
  }

  /** Moves to the first word of the next line that has one, which may be as long as `limit`. False at the end. */
  nextLine(limit = MAX_NAME_BYTES): boolean {
    while (!this.next(limit)) {
      if (this.#source.next() === END) return false
      this.#source.line++
    }
    return true
  }

  /** Moves to the next word of this line. False if there is none. */
  next(limit = MAX_NAME_BYTES): boolean {
    const source = this.#source
    for (;;) {
      source.skipBlanks()
      if (source.peek() === HASH) source.skipRestOfLine()
      if (source.atEndOfLine()) return false
      this.#readWord(limit)
      if (this.bytes[this.length - 1] !== BACKSLASH) return true
      source.skipBlanks()
      if (!source.atEndOfLine()) return true
      source.next()
      source.line++
      if (--this.length > 0) return true
    }
  }

  skipLine(): void {
    while (this.next(MAX_PORT_BITS)) continue
  }

  is(text: string): boolean {
    if (this.length !== text.length) return false
    for (let i = 0; i < text.length; i++) if (this.bytes[i] !== text.charCodeAt(i)) return false
    return true
  }

  quoted(): string {
    return quotedBytes(this.bytes.subarray(0, this.length))
  }

  #readWord(limit: number): void {
    const source = this.#source
    this.length = 0
    for (let byte = source.peek(); !endsWord(byte); byte = source.peek()) {
      if (this.length === limit) throw source.error(`a word is longer than the limit of ${formatCount(limit)} bytes`)
      if (this.length === this.bytes.length) this.bytes = concatBytes([this.bytes], 2 * this.length)
      this.bytes[this.length++] = source.next()
    }
  }
}

function endsWord(byte: number): boolean {
  return byte <= HASH && (byte === HASH || byte === NEWLINE || byte === END || isBlank(byte))
}
