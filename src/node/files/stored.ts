// The files that polylog writes and reads back.
import { createHash } from 'node:crypto'
import { readFile, stat } from 'node:fs/promises'
import { InputError, fileError } from '../../support/index.ts'

const MAX_BYTES = 400_000_000

/** Reads a JSON file of one of our formats, at any version from 1 to `newest`. */
export async function readStored(
  path: string,
  format: string,
  newest = 1,
): Promise<Record<string, unknown> & { version: number }> {
  let data: Record<string, unknown>
  try {
    if ((await stat(path)).size > MAX_BYTES) throw new InputError(`${path}: too large for a ${format} file`)
    data = Object(JSON.parse((await readFile(path, 'utf8')).replace(/^\uFEFF/, ''))) as Record<string, unknown>
  } catch (error) {
    if (error instanceof SyntaxError) throw new InputError(`${path}: not a ${format} file: it is not whole JSON`)
    throw fileError(path, 'read', error)
  }
  if (data.format !== format) throw new InputError(`${path}: not a ${format} file`)
  const { version } = data
  if (typeof version === 'number' && Number.isInteger(version) && version >= 1 && version <= newest)
    return { ...data, version }
  const known = newest === 1 ? 'version 1' : `versions 1 to ${newest}`
  throw new InputError(`${path}: its version is ${JSON.stringify(version)}, and this polylog reads ${known}`)
}

export function digest(data: unknown): string {
  return createHash('sha256').update(JSON.stringify(data)).digest('hex')
}
