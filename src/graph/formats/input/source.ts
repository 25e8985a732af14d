import { InputError, byteText, concatBytes, fileError } from '../../../support/index.ts'
import { LIMITS, pastLimit } from './limits.ts'

export const CHUNK_BYTES = 1 << 18

/** A stream of bytes with look-ahead. No call holds more than the size limit. */
export class Source {
  readonly name: string
  private readonly chunks: AsyncIterator<Uint8Array>
  private readonly readWhole?: () => Promise<Uint8Array>
  private held: Uint8Array = new Uint8Array(0)

  constructor(name: string, chunks: AsyncIterable<Uint8Array>, readWhole?: () => Promise<Uint8Array>) {
    this.name = name
    this.chunks = chunks[Symbol.asyncIterator]()
    this.readWhole = readWhole
  }

  /** The next `count` bytes or more, left in the stream. There are fewer only at its end. */
  async peek(count: number): Promise<Uint8Array> {
    const parts = [this.held]
    for (let size = this.held.length; size < count;) {
      const next = await this.chunks.next().catch((error) => Promise.reject(fileError(this.name, 'read', error)))
      if (next.done) break
      parts.push(next.value)
      size += next.value.length
      if (size > LIMITS.bytes) throw tooLarge(this.name)
    }
    if (parts.length > 1) this.held = concatBytes(parts)
    return this.held
  }

  /** How much to peek after `count` bytes proved too few. Growing by a factor keeps the rereading linear. */
  widened(count: number): number {
    return count < LIMITS.bytes / 4 ? 4 * count + 1 : Math.max(count + 1, LIMITS.bytes - CHUNK_BYTES)
  }

  skip(count: number): void {
    this.held = this.held.subarray(count)
  }

  /** All of a stream from which nothing has been skipped. */
  whole(): Promise<Uint8Array> {
    return this.readWhole?.() ?? this.peek(Infinity)
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    for (let chunk = await this.peek(1); chunk.length > 0; chunk = await this.peek(1)) {
      this.skip(chunk.length)
      yield chunk
    }
  }

  async close(): Promise<void> {
    await this.chunks.return?.()
  }
}

export function tooLarge(name: string): InputError {
  return new InputError(`${name}: ${pastLimit('bytes')}`)
}

/** By their first bytes, with what to do about each. */
const ARCHIVES: readonly [string, string][] = [
  ['\x1f\x8b', 'packed with gzip; unpack it first'],
  ['\xfd7zXZ', 'packed with xz; pipe it through xzcat and read -'],
  ['\x28\xb5\x2f\xfd', 'packed with zstd; pipe it through zstdcat and read -'],
  ['BZh91AY', 'packed with bzip2; pipe it through bzcat and read -'],
  ['PK\x03\x04', 'a zip archive or a spreadsheet; unpack it, or save it as CSV'],
]

export async function refuseArchive(source: Source): Promise<void> {
  const start = byteText(await source.peek(8), 8)
  const archive = ARCHIVES.find(([mark]) => start.startsWith(mark))
  if (archive) throw new InputError(`${source.name}: the file is ${archive[1]}`)
}
