import { buffer } from 'node:stream/consumers'
import PDFDocument from 'pdfkit'
import addSvg from 'svg-to-pdfkit'
import { svgDocument, type Drawing } from '../../draw/kit/svg.ts'
import { fontFile, missingFromFont } from './tools.ts'

/** The side of the largest page that readers open, in points. */
const MAX_PAGE_SIDE = 14_400
const POINTS_PER_PIXEL = 0.75

/** One page of the picture's own size, in vectors, with the font embedded. */
export function pdfFile(drawing: Drawing): Promise<Uint8Array> {
  const missing = missingFromFont(drawing.svg).slice(0, 8).join(' ')
  if (missing) process.stderr.write(`The PDF’s font lacks ${missing}. Write SVG to have the viewer’s fonts fill in.\n`)
  const scale = Math.min(POINTS_PER_PIXEL, MAX_PAGE_SIDE / Math.max(drawing.width, drawing.height))
  // The date is fixed so that the same picture has the same bytes.
  const info = { Creator: 'polylog', CreationDate: new Date(0) }
  const document = new PDFDocument({ size: [drawing.width * scale, drawing.height * scale], margin: 0, info })
  document.registerFont('regular', fontFile()).registerFont('bold', fontFile(true)).scale(scale)
  const [{ width, height }, svg] = [drawing, svgDocument(drawing)]
  addSvg(document, svg, 0, 0, { width, height, assumePt: true, fontCallback: (_, bold) => (bold ? 'bold' : 'regular') })
  document.end()
  return buffer(document)
}
