// Drawing in a page or its workers. Text is measured in the font in which that browser will show it.
import { Graphviz } from '@hpcc-js/wasm-graphviz'
import { printable } from '../support/index.ts'
import { FONTS, type DrawingTools } from './kit/text.ts'

export async function browserTools(): Promise<DrawingTools> {
  const graphviz = await Graphviz.load()
  const canvas = new OffscreenCanvas(1, 1).getContext('2d')!
  return {
    textWidth(text, { size, bold }) {
      canvas.font = `${bold ? 'bold ' : ''}${size}px ${FONTS}`
      return canvas.measureText(printable(text)).width
    },
    graphviz: (dot) => Promise.resolve(graphviz.dot(dot, 'json0' as 'json')),
    fontFaces: () => '',
  }
}
