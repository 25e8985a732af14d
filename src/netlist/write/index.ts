import { InputError, extensionOf, inBlocks, printable } from '../../support/index.ts'
import type { Netlist } from '../netlist.ts'
import { asciiAiger, binaryAiger } from './aiger.ts'
import { blif } from './blif.ts'
import { nameNetlist } from './names.ts'
import { verilog } from './verilog.ts'

type Chunk = string | Uint8Array

const WRITERS = { aig: binaryAiger, aag: asciiAiger, blif, v: verilog }

export type NetlistFormat = keyof typeof WRITERS

export function netlistFormat(path: string): NetlistFormat {
  const format = extensionOf(path).slice(1)
  if (Object.hasOwn(WRITERS, format)) return format as NetlistFormat
  throw new InputError(`${path}: the name must end in .aig, .aag, .blif or .v`)
}

export interface Heading {
  /** Of the top module. */
  readonly name: string
  /** Goes in a comment. */
  readonly description: string
}

/** The file, piece by piece. */
export function netlistChunks(netlist: Netlist, format: NetlistFormat, heading: Heading): Generator<Chunk> {
  // A line break would end the comment, and a backslash could join the next line to it.
  const description = printable(heading.description.replace(/\s/g, ' ')).replaceAll('\\', ' ')
  // Of the naming of ports and the layout of their bits. Version 2 differs only in the names of black boxes.
  const version = netlist.calls.length > 0 ? 2 : 1
  const comment = `Written by polylog (netlist version ${version}): ${description}`
  return inBlocks(WRITERS[format](netlist, nameNetlist(netlist, heading.name), comment))
}
