// A picture as a file, in the format of its name. Each library is loaded only for the format that needs it.
import type { Picture } from '../../draw/kit/sheet.ts'
import { svgDocument } from '../../draw/kit/svg.ts'
import type { DrawingTools } from '../../draw/kit/text.ts'
import { InputError, extensionOf } from '../../support/index.ts'
import { writeFile } from '../files/write-file.ts'

const FORMATS: Readonly<Record<string, (picture: Picture, tools: DrawingTools) => Promise<string | Uint8Array>>> = {
  '.dot': (picture) => Promise.resolve(picture.dot()),
  '.gv': (picture) => Promise.resolve(picture.dot()),
  '.svg': async (picture, { fontFaces }) =>
    `<?xml version="1.0" encoding="UTF-8"?>\n${svgDocument(await picture.drawing(), picture.title, fontFaces)}\n`,
  '.png': async (picture) => (await import('./png.ts')).pngFile(await picture.drawing()),
  '.pdf': async (picture) => (await import('./pdf.ts')).pdfFile(await picture.drawing()),
}

/** Refuses a name that gives no format. Call it before any work is done. */
export function checkPictureName(file: string): void {
  if (Object.hasOwn(FORMATS, extensionOf(file))) return
  throw new InputError(`${file}: the name of a picture must end in .svg, .png, .pdf or .dot`)
}

export async function writePicture(file: string, draw: (tools: DrawingTools) => Picture): Promise<void> {
  checkPictureName(file)
  const { DRAWING_TOOLS } = await import('./tools.ts')
  await writeFile(file, await FORMATS[extensionOf(file)](draw(DRAWING_TOOLS), DRAWING_TOOLS))
}
