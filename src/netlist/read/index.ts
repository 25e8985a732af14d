import type { Netlist } from '../netlist.ts'
import { readAiger } from './aiger.ts'
import { readBlif } from './blif.ts'
import { ByteStream } from './source.ts'

const BYTE_ORDER_MARK = [0xef, 0xbb, 0xbf]

/** Reads AIGER or BLIF, told apart by content. */
export function parseNetlist(source: ByteStream): Netlist {
  for (const byte of BYTE_ORDER_MARK) if (source.peek() === byte) source.next()
  return source.peek() === 'a'.charCodeAt(0) ? readAiger(source) : readBlif(source)
}
