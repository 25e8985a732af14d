import { Resvg } from '@resvg/resvg-js'
import { svgDocument, type Drawing } from '../../draw/kit/svg.ts'
import { fontFile, missingFromFont } from './tools.ts'

const ZOOM = 2
const MAX_PIXELS = 24e6

export function pngFile(drawing: Drawing): Uint8Array {
  const [{ width, height }, svg] = [drawing, svgDocument(drawing)]
  const font = {
    fontFiles: [fontFile(), fontFile(true)],
    // The machine's fonts are slow to load, and differ from machine to machine.
    loadSystemFonts: missingFromFont(svg).length > 0,
  }
  const value = Math.min(ZOOM, Math.sqrt(MAX_PIXELS / (width * height)))
  // resvg knows the font by its wider family and its width.
  const source = svg.replace(/ font-family="[^"]*"/, ' font-family="DejaVu Sans" font-stretch="semi-condensed"')
  return new Resvg(source, { font, fitTo: { mode: 'zoom', value } }).render().asPng()
}
