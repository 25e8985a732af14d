// Bytes and text, with nothing that a browser lacks.

const UTF_8 = new TextDecoder('utf-8', { ignoreBOM: true })
/** Up to this length, joining characters is quicker than a call of the decoder, and still makes a flat string. */
const SHORT = 12
const CHUNK = 1 << 13

export function utf8(bytes: Uint8Array, start = 0, end: number = bytes.length): string {
  if (end - start <= SHORT && end <= bytes.length) {
    let [text, at] = ['', start]
    while (at < end && bytes[at] < 0x80) text += String.fromCharCode(bytes[at++])
    if (at === end) return text
  }
  return UTF_8.decode(bytes.subarray(start, end))
}

/** A character for each of the first bytes, with that byte as its code. */
export function byteText(all: Uint8Array, length: number = all.length): string {
  const bytes = all.subarray(0, length)
  if (isAscii(bytes)) return utf8(bytes)
  const pieces: string[] = []
  for (let at = 0; at < bytes.length; at += CHUNK) pieces.push(String.fromCharCode(...bytes.subarray(at, at + CHUNK)))
  return pieces.join('')
}

/** The inverse of `byteText`. */
export function textBytes(text: string): Uint8Array {
  return Uint8Array.from(text, (character) => character.charCodeAt(0))
}

export function isUtf8(bytes: Uint8Array): boolean {
  if (isAscii(bytes)) return true
  const decoder = new TextDecoder('utf-8', { fatal: true })
  try {
    for (let at = 0; at < bytes.length; at += CHUNK) decoder.decode(bytes.subarray(at, at + CHUNK), { stream: true })
    return decoder.decode() === ''
  } catch {
    return false
  }
}

function isAscii(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  let at = 0
  for (const end = bytes.length - 3; at < end; at += 4) if (view.getInt32(at, true) & 0x80808080) return false
  return bytes.subarray(at).every((byte) => byte < 0x80)
}

/** End to end, and then zeros up to `length`. */
export function concatBytes(parts: readonly Uint8Array[], length?: number): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(length ?? parts.reduce((sum, part) => sum + part.length, 0))
  parts.reduce((at, part) => (bytes.set(part, at), at + part.length), 0)
  return bytes
}

/** Gathers the small pieces of a file's text, so that it is written in few calls. Bytes pass through as they are. */
export function* inBlocks(pieces: Iterable<string | Uint8Array>): Generator<string | Uint8Array> {
  let text = ''
  for (const piece of pieces) {
    if (typeof piece === 'string' && (text += piece).length < 1 << 16) continue
    yield text
    text = ''
    if (typeof piece !== 'string') yield piece
  }
  yield text
}
