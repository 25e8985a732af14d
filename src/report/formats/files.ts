// The second half of a report: from report.json to the text of its files.
import { svgDocument } from '../../draw/kit/svg.ts'
import type { DrawingTools } from '../../draw/kit/text.ts'
import { PAGE, type Report } from '../data.ts'
import { exhibitsOf } from '../document.ts'
import { compose } from '../sections/index.ts'
import { csvFiles } from './csv.ts'
import { html } from './html.ts'
import { latexProof, latexTable } from './latex.ts'
import { markdown } from './markdown.ts'

/** Every file but report.json, by its path within the report's folder. The page is last. */
export async function drawReport(report: Report, tools: DrawingTools): Promise<Map<string, string>> {
  const document = await compose(report, tools)
  const { figures, tables } = exhibitsOf(document)
  return new Map([
    ...Object.entries(csvFiles(report)).map(([name, csv]) => [`data/${name}.csv`, csv] as const),
    ...figures.map(
      ({ name, title, drawing }) =>
        [`figures/${name}.svg`, `${svgDocument(drawing, title, tools.fontFaces)}\n`] as const,
    ),
    ...tables.map((table) => [`tables/${table.name}.tex`, latexTable(table)] as const),
    ['tables/all.tex', latexProof(document.title, tables)],
    ['README.md', markdown(document)],
    [PAGE, await html(document, tools)],
  ])
}
