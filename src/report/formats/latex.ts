// Tables for a paper. Each file is one table, to \input; it needs no package but array and longtable.
import { inlinesOf, rowGroups, type Column, type Inline, type Table, type Text } from '../document.ts'
import { latexMath, latexProse, latexText } from './latex-text.ts'
import { STAMP } from './stamp.ts'

/** With booktabs loaded, its own rules are used. */
const RULES = ['top', 'mid', 'bottom'].map((rule) => `\\providecommand{\\${rule}rule}{\\hline}`).join('')

function inline(piece: Inline): string {
  if (typeof piece === 'string') return latexText(piece)
  switch (piece.kind) {
    case 'code':
      return `\\texttt{${latexText(piece.text)}}`
    case 'strong':
      return `\\textbf{${latexText(piece.text)}}`
    case 'aside':
      return `(${latexText(piece.text)})`
    case 'link':
      return latexText(piece.text)
    case 'verdict':
      return piece.missed ? `\\textbf{${piece.text}}` : piece.text
    case 'math':
      return latexMath(piece.text)
    case 'prose':
      return latexProse(piece.text)
  }
}

function text(content: Text): string {
  return inlinesOf(content).map(inline).join('').trimEnd()
}

/** A table of running text may take pages. One of numbers is a plain tabular, to put in a float. */
function isLong({ columns }: Table): boolean {
  return columns.filter(({ share }) => share).length > 1
}

export function latexTable(table: Table): string {
  const { columns, caption } = table
  const specifier = ({ isNumber, share }: Column): string =>
    share
      ? `>{\\ragged${isNumber ? 'left' : 'right'}\\arraybackslash}p{\\dimexpr${share}\\linewidth-2\\tabcolsep}`
      : isNumber
        ? 'r'
        : 'l'
  const row = (cells: readonly string[]): string => `${cells.join(' & ')} \\\\`
  const body = rowGroups(table).flatMap(({ heading, rows }, k) => [
    ...(k > 0 ? ['\\midrule'] : []),
    ...(heading ? [`\\multicolumn{${columns.length}}{@{}l}{\\textbf{${text(heading)}}} \\\\*`] : []),
    ...rows.map(({ cells, indent }) =>
      row(cells.map((cell, place) => (indent && place === 0 ? `\\hspace*{${indent / 2}em}` : '') + text(cell))),
    ),
  ])
  const environment = isLong(table) ? 'longtable' : 'tabular'
  return [
    `% ${STAMP}`,
    `% ${text(caption)}`,
    `{${RULES}\\setlength{\\tabcolsep}{5pt}\\renewcommand{\\arraystretch}{1.2}%`,
    `\\begin{${environment}}{@{}${columns.map(specifier).join('')}@{}}`,
    '\\toprule',
    row(columns.map(({ title }) => latexProse(title))),
    '\\midrule',
    ...(isLong(table) ? ['\\endhead'] : []),
    ...body,
    '\\bottomrule',
    `\\end{${environment}}}`,
    '',
  ].join('\n')
}

/** A document that shows every table, from inside their folder. */
export function latexProof(title: string, tables: readonly Table[]): string {
  const shown = tables.flatMap((table) => [
    `\\subsection*{\\texttt{${table.name}.tex}}`,
    `${text(table.caption)}\\par\\nopagebreak\\medskip`,
    `\\input{${table.name}.tex}`,
  ])
  return [
    `% ${STAMP}`,
    '\\documentclass{article}',
    '\\usepackage[margin=2cm]{geometry}',
    '\\usepackage{array,longtable}',
    '\\setlength{\\parindent}{0pt}',
    '\\begin{document}',
    `\\section*{${latexText(title)}}`,
    '\\small',
    ...shown,
    '\\end{document}',
    '',
  ].join('\n')
}
