import { closeSync, fstatSync, openSync, readSync } from 'node:fs'
import type { Netlist } from '../../netlist/netlist.ts'
import { parseNetlist } from '../../netlist/read/index.ts'
import { ByteStream } from '../../netlist/read/source.ts'
import { fileError } from '../../support/index.ts'
import { sourceName } from './source.ts'

const STANDARD_INPUT = 0

/** The path `-` is standard input. */
export function readNetlist(path: string): Netlist {
  const name = sourceName(path)
  try {
    const file = path === '-' ? STANDARD_INPUT : openSync(path, 'r')
    try {
      const stats = fstatSync(file)
      return parseNetlist(
        new ByteStream(name, stats.isFile() ? stats.size : Infinity, (chunk) => readSync(file, chunk)),
      )
    } finally {
      if (path !== '-') closeSync(file)
    }
  } catch (error) {
    throw fileError(name, 'read', error)
  }
}
