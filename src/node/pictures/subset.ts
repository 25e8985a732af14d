// fontkit cuts a font down for PDF, which finds glyphs by number. A browser needs four more tables.
import type { Font } from 'fontkit'

/** A TrueType file with only these characters. */
export function subsetOf(font: Font, characters: string): Buffer {
  const subset = font.createSubset()
  const glyphs = [...new Set(Array.from(characters, (character) => character.codePointAt(0)!))]
    .filter((code) => font.hasGlyphForCodePoint(code))
    .sort((a, b) => a - b)
    .map((code) => ({ code, glyph: subset.includeGlyph(font.glyphForCodePoint(code)) }))
  const tables = tablesOf(Buffer.from(subset.encode()))
  // Format 12 for Unicode on Windows: a range for each character.
  const ranges = glyphs.flatMap(({ code, glyph }) => [code, code, glyph])
  tables.set('cmap', words([1, 0x3000a, 12, 0xc0000, 16 + 4 * ranges.length, 0, glyphs.length, ...ranges]))
  // No names of glyphs, no names of the font, and the default metrics at normal weight and width.
  tables.set('post', words([0x30000, ...Array<number>(7).fill(0)]))
  tables.set('name', words([0, 0x60000]))
  tables.set('OS/2', words([0, 0x1900005, ...Array<number>(18).fill(0)]))
  return fileOf(tables)
}

function words(values: readonly number[]): Buffer {
  const buffer = Buffer.alloc(4 * values.length)
  values.forEach((value, k) => buffer.writeUInt32BE(value, 4 * k))
  return buffer
}

// A file has a header, then an entry for each table: its tag, checksum, offset and length.
const [HEADER, ENTRY] = [12, 16]

function tablesOf(file: Buffer): Map<string, Buffer> {
  const entries = Array.from({ length: file.readUInt16BE(4) }, (_, k): [string, Buffer] => {
    const at = HEADER + ENTRY * k
    const offset = file.readUInt32BE(at + 8)
    return [file.toString('latin1', at, at + 4), file.subarray(offset, offset + file.readUInt32BE(at + 12))]
  })
  return new Map(entries)
}

function fileOf(tables: ReadonlyMap<string, Buffer>): Buffer {
  const tags = [...tables.keys()].sort()
  const bodies = tags.map((tag) => Buffer.concat([tables.get(tag)!], 4 * Math.ceil(tables.get(tag)!.length / 4)))
  let offset = HEADER + ENTRY * tags.length
  const entries = tags.flatMap((tag, k) => {
    let checksum = 0
    for (let at = 0; at < bodies[k].length; at += 4) checksum = (checksum + bodies[k].readUInt32BE(at)) >>> 0
    offset += bodies[k].length
    return [Buffer.from(tag, 'latin1'), words([checksum, offset - bodies[k].length, tables.get(tag)!.length])]
  })
  const steps = Math.floor(Math.log2(tags.length))
  const search = ENTRY << steps
  const header = words([0x10000, (tags.length << 16) | search, (steps << 16) | (ENTRY * tags.length - search)])
  return Buffer.concat([header, ...entries, ...bodies])
}
