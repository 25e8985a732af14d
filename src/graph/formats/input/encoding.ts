import { InputError, byteText, unknownName, type SpellSetting } from '../../../support/index.ts'
import { Source } from './source.ts'

const MARKS: readonly [string, string][] = [
  ['\xef\xbb\xbf', 'utf-8'],
  ['\xff\xfe\0\0', 'utf-32'],
  ['\0\0\xfe\xff', 'utf-32'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
]

/** The encoding that a file shows by a byte-order mark, by the zero bytes of UTF-16, or in an XML declaration. */
export function markedEncoding(head: Uint8Array): string | undefined {
  const start = byteText(head, 4)
  const marked = MARKS.find(([mark]) => start.startsWith(mark))
  if (marked) return marked[1]
  const sample = head.subarray(0, 512)
  const zeros = [0, 0]
  sample.forEach((byte, at) => (zeros[at & 1] += byte === 0 ? 1 : 0))
  if (zeros[1] > sample.length / 8 + 4 * zeros[0]) return 'utf-16le'
  if (zeros[0] > sample.length / 8 + 4 * zeros[1]) return 'utf-16be'
  const declared = /^<\?xml[^>]*\sencoding\s*=\s*["']([\w.-]+)/.exec(byteText(sample))?.[1]
  // A declaration that is legible byte by byte is not in UTF-16, whatever it says.
  return declared === undefined || /^utf/i.test(declared) ? undefined : declared
}

/** The same text as UTF-8, without a byte-order mark. */
export function transcoded(source: Source, encoding: string, spell: SpellSetting): Source {
  const decoder = decoderFor(encoding, source.name)
  const decode = (chunk?: Uint8Array): Uint8Array => {
    try {
      return new TextEncoder().encode(decoder.decode(chunk, { stream: chunk !== undefined }))
    } catch {
      throw new InputError(
        `${source.name}: the text is not valid ${encoding}; name its encoding with ${spell('encoding')}`,
      )
    }
  }
  async function* chunks(): AsyncGenerator<Uint8Array> {
    for await (const chunk of source) yield decode(chunk)
    yield decode()
  }
  return new Source(source.name, chunks())
}

function decoderFor(encoding: string, file: string): TextDecoder {
  const label = encoding.replace(/^latin-/i, 'latin').replace(/^utf-?16-?(?=[lb]e)/i, 'utf-16')
  try {
    return new TextDecoder(label, { fatal: true })
  } catch {
    if (/^utf-?32/i.test(encoding)) throw new InputError(`${file}: UTF-32 is not read; save the file as UTF-8`)
    throw unknownName('encoding', encoding, ['utf-8', 'utf-16le', 'utf-16be', 'latin1', 'shift_jis', 'gbk'], file)
  }
}

/** Decodes Latin-1 as Windows extends it. Distinct bytes stay distinct, so no two names merge. */
export function fromLatin1(bytes: Uint8Array): string {
  // Without `stream`, some versions of Node leave out the Windows characters.
  return new TextDecoder('windows-1252').decode(bytes, { stream: true })
}
