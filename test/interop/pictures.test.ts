// The files as other programs see them: Poppler, Graphviz's own `dot`, and Chromium.
import { execFileSync } from 'node:child_process'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { launchChromium } from '../programs.ts'
import { drawn, parseSvg, scratch } from '../draw/helpers.ts'

const NAMES = ['<script>', 'a"b\\', '=1+1', 'x_1$', '&amp;', '\\N', 'Жук∩⁰']
const links = NAMES.slice(1).map((target, k) => ({ source: NAMES[k], target }))
const graph = scratch('names.json', JSON.stringify({ directed: true, nodes: NAMES.map((id) => ({ id })), links }))

test('a PDF’s text can be read back', async () => {
  const { bytes } = await drawn('pdf', 'run', 'planar-dfs', graph, '--draw')
  const text = String(execFileSync('pdftotext', ['-', '-'], { input: bytes }))
  for (const name of NAMES) expect(text).toContain(name)
})

test('dot draws every DOT file', async () => {
  const textsOf = async (...args: string[]) => {
    const input = (await drawn('dot', ...args)).bytes
    return parseSvg(String(execFileSync('dot', ['-Tsvg'], { input }))).texts.join('\n')
  }
  const names = await textsOf('run', 'planar-dfs', graph, '--draw')
  for (const name of NAMES) expect(names).toContain(name)
  for (const circuit of ['planar-dfs', 'kao-dfs', 'sw-separator']) {
    for (const view of ['modules', 'banks', 'gates']) {
      expect(await textsOf('render', circuit, '-n', '8', '--view', view, '-o')).toContain('critical path')
    }
  }
})

test('Chromium accepts the fonts inside an SVG file', async () => {
  await drawn('svg', 'render', 'planar-dfs', '-n', '8', '-o')
  const browser = await launchChromium()
  try {
    const page = await browser.newPage()
    await page.goto(pathToFileURL(scratch('picture.svg')).href)
    const states = await page.evaluate(async () => [...(await document.fonts.ready)].map(({ status }) => status))
    expect(states).toEqual(['loaded', 'loaded'])
  } finally {
    await browser.close()
  }
})
