import { quoted, textBytes, utf8 } from '../../../support/index.ts'

/** A mistake at an offset. If the lexer had reached the end of its text, more text may cure it. */
export class DotSyntaxError extends Error {
  readonly offset: number

  constructor(offset: number, cause: string) {
    super(cause)
    this.offset = offset
  }
}

const KEYWORDS = new Set(['strict', 'graph', 'digraph', 'subgraph', 'node', 'edge'])
const NAME = /[A-Za-z_\x80-\xff][\w\x80-\xff]*/y
const NUMERAL = /-?(?:\d+(?:\.\d*)?|\.\d+)/y
const AFTER_NUMERAL = /[.A-Za-z_\x80-\xff]/
const REST_OF_LINE = /[^\r\n]*/y

/** The tokens of DOT, from text that holds one byte in each character. */
export class DotLexer {
  /** `name`, `string`, `end`, a keyword in lower case, or the punctuation itself. */
  kind = ''
  /** The text of a name or a string. */
  value = ''
  start = 0
  end = 0
  /** Where a numeral first ran into a name, as in `1a`. Graphviz reads two tokens there, and warns. */
  splitAt?: number
  private readonly text: string

  constructor(text: string) {
    this.text = text
  }

  advance(): void {
    const { text } = this
    const at = (this.start = this.pastGap(this.end))
    const first = text[at]
    if (at >= text.length) this.emit('end', at)
    else if (first === '"') this.scanString()
    else if (first === '<') this.scanHtml()
    else if (first === '-' && (text[at + 1] === '>' || text[at + 1] === '-')) this.emit(`-${text[at + 1]}`, at + 2)
    else if (this.matches(NUMERAL, at)) {
      this.emit('name', NUMERAL.lastIndex, text.slice(at, NUMERAL.lastIndex))
      if (AFTER_NUMERAL.test(text.charAt(this.end))) this.splitAt ??= at
    } else if (this.matches(NAME, at)) {
      const name = text.slice(at, NAME.lastIndex)
      const lower = name.toLowerCase()
      this.emit(KEYWORDS.has(lower) ? lower : 'name', NAME.lastIndex, name)
    } else this.emit(first, at + 1)
  }

  /** Passes the token if it is of this kind. */
  accept(kind: string): boolean {
    if (this.kind !== kind) return false
    this.advance()
    return true
  }

  expect(kind: string): void {
    if (!this.accept(kind)) throw this.unexpected(`"${kind}"`)
  }

  unexpected(wanted: string): DotSyntaxError {
    const token = utf8(textBytes(this.text.slice(this.start, Math.min(this.end, this.start + 200))))
    const found = this.kind === 'end' ? 'the end of the file' : quoted(token)
    return new DotSyntaxError(this.start, `expected ${wanted}, found ${found}`)
  }

  private emit(kind: string, end: number, value = ''): void {
    this.kind = kind
    this.end = end
    this.value = value
  }

  private matches(pattern: RegExp, at: number): boolean {
    pattern.lastIndex = at
    return pattern.test(this.text)
  }

  private pastGap(at: number): number {
    const { text } = this
    for (;;) {
      const character = text[at]
      if (character === ' ' || character === '\n' || character === '\t' || character === '\r') at++
      else if (character === '#' || (character === '/' && text[at + 1] === '/')) {
        this.matches(REST_OF_LINE, at)
        at = REST_OF_LINE.lastIndex
      } else if (character === '/' && text[at + 1] === '*') {
        const close = text.indexOf('*/', at + 2)
        if (close < 0) throw this.unclosed(at, 'comment')
        at = close + 2
      } else return at
    }
  }

  /** Only `\"` and a backslash that ends a line are escapes. `\\` stays as two backslashes. */
  private scanString(): void {
    const { text, start } = this
    let at = start + 1
    while (text[at] !== '"') {
      if (at >= text.length) throw this.unclosed(start, 'string')
      at += text[at] === '\\' ? 2 : 1
    }
    const raw = text.slice(start + 1, at)
    const unescape = (escape: string): string => (escape === '\\\\' ? escape : escape === '\\"' ? '"' : '')
    this.emit('string', at + 1, raw.includes('\\') ? raw.replace(/\\(?:["\\\n]|\r\n?)/g, unescape) : raw)
  }

  private scanHtml(): void {
    const { text, start } = this
    for (let at = start, depth = 0; at < text.length; at++) {
      if (text[at] === '<') depth++
      else if (text[at] === '>' && --depth === 0) return this.emit('string', at + 1, text.slice(start + 1, at))
    }
    throw this.unclosed(start, 'HTML string')
  }

  private unclosed(start: number, what: string): DotSyntaxError {
    this.end = this.text.length
    return new DotSyntaxError(start, `this ${what} is never closed`)
  }
}
