// Pieces of Graphviz's language.
import { printable } from '../../support/index.ts'
import type { Caption, Key } from './sheet.ts'
import { round, type Attributes } from './svg.ts'
import { wrap, type TextWidth } from './text.ts'

/** Lines of text as the value of a label. Graphviz would otherwise expand escapes such as `\N`, and entities. */
export function dotText(lines: readonly (string | undefined)[], lineEnd = '\\n'): string {
  return lines
    .flatMap((line) => (line ? printable(line).replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;') : []))
    .join(lineEnd)
}

/** A list of attributes. Text must come through `dotText`. */
export function dotAttributes(attributes: Attributes): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}=${typeof value === 'number' ? round(value) : `"${value}"`}`)
  return written.length > 0 ? ` [${written.join(', ')}]` : ''
}

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`)
}

/** A whole file. The caption is the graph's label, and `pin` places the entries of the legend. */
export function dotFile(
  { title, subtitle, notes = [] }: Caption,
  keys: readonly Key[],
  statements: readonly string[],
  textWidth: TextWidth,
  pin?: (k: number) => string,
): string {
  const caption = [title, subtitle, ...notes].flatMap((text) => wrap(text ?? '', 640, { size: 11 }, textWidth))
  const font = { fontname: 'Helvetica', fontsize: 11 }
  const entry = { shape: 'box', style: 'solid', penwidth: 2.5, fixedsize: 'false', height: 0.25, fontsize: 10 }
  const entries = keys.map(({ symbol, colour, text }, k) => {
    return `key${k}${dotAttributes({ label: dotText([`${symbol} ${text}`]), color: colour, pos: pin?.(k) })}`
  })
  const stacked = pin || keys.length < 2 ? [] : [`${keys.map((_, k) => `key${k}`).join(' -> ')} [style=invis]`]
  const lines = [
    `graph${dotAttributes({ ...font, label: `${dotText(caption, '\\l')}\\l`, labelloc: 't', labeljust: 'l' })}`,
    `node${dotAttributes(font)}`,
    ...statements,
    'subgraph legend {',
    ...indented([`node${dotAttributes(entry)}`, ...entries, ...stacked]),
    '}',
  ]
  return ['digraph {', ...indented(lines), '}', ''].join('\n')
}
