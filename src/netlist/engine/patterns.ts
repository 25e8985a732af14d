// How patterns enter a frame and results leave it. Pattern p is bit p mod 32 of word ⌊p / 32⌋ of every signal.
// A block is as many patterns as a slot holds.
import { seededRandom } from '../../support/index.ts'
import { VECTOR_BYTES, countUp, defineFunction, i32, i32x4, v128 } from '../../support/wasm.ts'
import type { Code, Local, Locals, WasmFunction } from '../../support/wasm.ts'
import { CACHE_LINE, type Arena } from './arena.ts'
import { declareOperand } from './interpreter.ts'
import type { FrameShape } from './program.ts'

export interface Surroundings extends FrameShape {
  readonly arena: Arena
  readonly threads: number
  readonly inputs: number
  /** The outputs' operands, in the arena. */
  readonly outputs: Int32Array
}

export interface Traffic {
  /** `load(frame, block)` fills the inputs' slots. */
  readonly load: WasmFunction
  /** `store(frame, block, thread)` takes the outputs. */
  readonly store: WasmFunction
}

const everyWord = (word: number): Code => i32x4.const(word, word, word, word)
const plus = (base: Code, index: Code, scale: number): Code => i32.add(base, i32.mul(index, i32.const(scale)))
const wordAt = (table: Int32Array, index: Code): Code => i32.load(i32.mul(index, i32.const(4)), table.byteOffset)

function forEach(locals: Locals, count: number, body: (index: Code) => Code): Code {
  const index = locals.integer()
  return [index.set(i32.const(0)), countUp(index, i32.const(count), 1, body(index.get))]
}

/** Sets `into` to MurmurHash3's finalizer, a bijection, of each word of `value`. */
function mix(into: Local, value: Code): Code {
  const folded = (bits: number): Code => v128.xor(into.get, i32x4.shiftRight(into.get, i32.const(bits)))
  return [
    into.set(value),
    into.set(i32x4.mul(folded(16), everyWord(0x85ebca6b))),
    into.set(i32x4.mul(folded(13), everyWord(0xc2b2ae35))),
    into.set(folded(16)),
  ]
}

/**
 * Seeded patterns in, a digest out. A word of input, and a word's term in the digest, depend only on its signal and its
 * position. The terms are summed, so neither the size of a block nor the thread that ran it can matter.
 */
export function seededTraffic(around: Surroundings, count: number, seed: number): Traffic & { digest(): string } {
  const { arena, vectors, stride, inputs, outputs } = around
  const random = seededRandom(seed)
  const salt = random.word()
  const inputKeys = arena.copy(Int32Array.from({ length: inputs }, () => random.word()))
  const outputKeys = arena.copy(outputs.map(() => random.word()))
  // Per thread: a vector of sums for each half of the digest.
  const sums = arena.words((around.threads * CACHE_LINE) / 4)

  const forEachColumn = (locals: Locals, frame: Local, block: Local, body: (column: Column) => Code): Code => {
    const [address, position, tag] = [locals.integer(), locals.vector(), locals.vector()]
    return forEach(locals, vectors, (vector) => [
      address.set(plus(frame.get, vector, VECTOR_BYTES)),
      position.set(i32x4.splat(i32.mul(plus(vector, block.get, vectors), i32.const(4)))),
      position.set(i32x4.add(position.get, i32x4.const(0, 1, 2, 3))),
      mix(tag, i32x4.add(position.get, everyWord(salt))),
      body({
        address: address.get,
        position: position.get,
        keyed: (keys, signal) => v128.xor(tag.get, i32x4.splat(wordAt(keys, signal))),
      }),
    ])
  }

  const load = defineFunction(2, (locals, frame, block) => {
    const word = locals.vector()
    return forEachColumn(locals, frame, block, ({ address, keyed }) =>
      forEach(locals, inputs, (input) => [
        mix(word, keyed(inputKeys, input)),
        v128.store(plus(address, input, stride), stride, word.get),
      ]),
    )
  })

  const store = defineFunction(3, (locals, frame, block, thread) => {
    const [wanted, term, high, low] = [locals.vector(), locals.vector(), locals.vector(), locals.vector()]
    const ownSums = plus(i32.const(sums.byteOffset), thread.get, CACHE_LINE)
    return forEachColumn(locals, frame, block, ({ address, position, keyed }) => {
      const value = declareOperand(locals, address, stride)
      // The last block runs past the count: its spare bits are cleared, and its spare words add nothing.
      const whole = everyWord(Math.floor(count / 32))
      const partBits = v128.and(i32x4.equal(position, whole), everyWord(2 ** (count % 32) - 1))
      const counted = i32x4.below(position, everyWord(Math.ceil(count / 32)))
      return [
        wanted.set(v128.or(i32x4.below(position, whole), partBits)),
        [high, low].map((sum) => sum.set(everyWord(0))),
        forEach(locals, outputs.length, (output) => [
          value.decode(wordAt(outputs, output)),
          mix(term, v128.xor(v128.and(value.read(0), wanted.get), keyed(outputKeys, output))),
          high.set(i32x4.add(high.get, term.get)),
          mix(term, term.get),
          low.set(i32x4.add(low.get, term.get)),
        ]),
        [high, low].map((sum, half) => {
          const offset = half * VECTOR_BYTES
          return v128.store(ownSums, offset, i32x4.add(v128.load(ownSums, offset), v128.and(sum.get, counted)))
        }),
      ]
    })
  })

  const hexHalf = (half: number): string => {
    const parts = sums.filter((_, word) => Math.floor(((4 * word) % CACHE_LINE) / VECTOR_BYTES) === half)
    const total = parts.reduce((sum, part) => (sum + part) >>> 0, 0)
    return total.toString(16).padStart(8, '0')
  }
  return { load, store, digest: () => hexHalf(0) + hexHalf(1) }
}

/** One vector of every slot: 128 patterns. */
interface Column {
  readonly address: Code
  /** The numbers of its four words, counted from the first pattern. */
  readonly position: Code
  /** A hash of the position, under the key of one signal. */
  readonly keyed: (keys: Int32Array, signal: Code) => Code
}

export interface GivenTraffic extends Traffic {
  /** Takes `count` patterns, one byte per bit. They must fit in the blocks. */
  put(patterns: Uint8Array, count: number): void
  take(results: Uint8Array, count: number): void
}

/** The caller's patterns in, and their results out, through buffers with one row of `blocks` blocks per signal. */
export function givenTraffic(around: Surroundings, blocks: number): GivenTraffic {
  const { arena, vectors, stride, inputs, outputs } = around
  const rowWords = 4 * vectors * blocks
  const inputRows = arena.words(inputs * rowWords)
  const outputRows = arena.words(outputs.length * rowWords)
  const offsets = Array.from({ length: vectors }, (_, vector) => VECTOR_BYTES * vector)
  const place = (rows: Int32Array, signal: Code, block: Local): Code =>
    plus(plus(i32.const(rows.byteOffset), signal, 4 * rowWords), block.get, VECTOR_BYTES * vectors)

  const load = defineFunction(2, (locals, frame, block) => {
    const [from, to] = [locals.integer(), locals.integer()]
    return forEach(locals, inputs, (input) => [
      from.set(place(inputRows, input, block)),
      to.set(plus(frame.get, input, stride)),
      offsets.map((offset) => v128.store(to.get, stride + offset, v128.load(from.get, offset))),
    ])
  })

  const store = defineFunction(3, (locals, frame, block) => {
    const [value, to] = [declareOperand(locals, frame.get, stride), locals.integer()]
    return forEach(locals, outputs.length, (output) => [
      value.decode(wordAt(outputs, output)),
      to.set(place(outputRows, output, block)),
      offsets.map((offset) => v128.store(to.get, offset, value.read(offset))),
    ])
  })

  return {
    load,
    store,
    put: (patterns, count) => pack(patterns, count, inputs, inputRows),
    take: (results, count) => unpack(outputRows, count, outputs.length, results),
  }
}

function pack(bits: Uint8Array, count: number, signals: number, rows: Int32Array): void {
  const rowWords = rows.length / signals
  for (let first = 0; first < count; first += 32) {
    const span = Math.min(32, count - first)
    for (let signal = 0; signal < signals; signal++) {
      let word = 0
      for (let bit = 0; bit < span; bit++) word |= bits[(first + bit) * signals + signal] << bit
      rows[signal * rowWords + first / 32] = word
    }
  }
}

function unpack(rows: Int32Array, count: number, signals: number, bits: Uint8Array): void {
  const rowWords = rows.length / signals
  for (let first = 0; first < count; first += 32) {
    const span = Math.min(32, count - first)
    for (let signal = 0; signal < signals; signal++) {
      const word = rows[signal * rowWords + first / 32]
      for (let bit = 0; bit < span; bit++) bits[(first + bit) * signals + signal] = (word >>> bit) & 1
    }
  }
}
