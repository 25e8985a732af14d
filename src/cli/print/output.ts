// What the commands print.
import { printable } from '../../support/index.ts'

export function print(text: string): void {
  process.stdout.write(`${text}\n`)
}

/** For standard error. */
export function warn(line: string): void {
  process.stderr.write(`${printable(line)}\n`)
}

/** One JSON document. Counts that can pass 2⁵³ must be decimal strings by now: see `decimals`. */
export function printJson(document: { readonly version: number } & Record<string, unknown>): void {
  print(JSON.stringify(document))
}

export function decimals(counts: Readonly<Record<string, bigint>>): Record<string, string> {
  return Object.fromEntries(Object.entries(counts).map(([name, count]) => [name, count.toString()]))
}

/** Aligned columns. `align` has an `l` or an `r` for each; the default is `l`. */
export function table(rows: readonly (readonly string[])[], align = ''): string {
  const cells = rows.map((row) => row.map(printable))
  const widths: number[] = []
  for (const row of cells) row.forEach((cell, k) => (widths[k] = Math.max(widths[k] ?? 0, cell.length)))
  const pad = (cell: string, k: number): string =>
    align[k] === 'r' ? cell.padStart(widths[k]) : cell.padEnd(widths[k])
  return cells.map((row) => row.map(pad).join('  ').trimEnd()).join('\n')
}

export const COLUMNS = 100

/** Breaks a line between words, but never inside `n = 5`. The lines after the first are indented further. */
export function wrapped(text: string, indent: number, hanging = 0): string {
  const lines: string[] = []
  for (const word of text.split(/(?<! =) +(?!= )/)) {
    if (lines.length > 0 && lines.at(-1)!.length + 1 + word.length <= COLUMNS) lines[lines.length - 1] += ` ${word}`
    else lines.push(' '.repeat(indent + (lines.length > 0 ? hanging : 0)) + word)
  }
  return lines.join('\n')
}
