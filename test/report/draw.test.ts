import fc from 'fast-check'
import { parseHTML } from 'linkedom'
import { SaxesParser } from 'saxes'
import * as v from 'valibot'
import { beforeAll, describe, expect, test } from 'vitest'
import { comparisons } from '../../catalogue/comparisons.ts'
import { parseBound } from '../../src/growth/bound.ts'
import { DRAWING_TOOLS } from '../../src/node/pictures/tools.ts'
import { reportSchema } from '../../src/report/data.ts'
import { namer } from '../../src/report/document.ts'
import { drawReport } from '../../src/report/formats/files.ts'
import { latexMath, latexProse, latexText } from '../../src/report/formats/latex-text.ts'
import { checkedReport } from '../../src/report/read.ts'
import { boundCurveOf, leastCurveOf, overlay } from '../../src/report/sections/bound-curve.ts'
import { InputError } from '../../src/support/errors.ts'
import { polylog } from '../run-cli.ts'
import { AWKWARD, AWKWARD_NAMES, filesIn, scratch, storedReport } from './helpers.ts'

const at = scratch()

/** The text of an SVG file. It throws unless the file is well-formed and holds only shapes, text and a font. */
function textOf(svg: string) {
  let text = ''
  const parser = new SaxesParser({ xmlns: true })
  parser.on('text', (piece) => (text += piece))
  parser.on('opentag', ({ name }) => {
    if (!/^(svg|title|g|path|line|rect|circle|text|tspan|style)$/.test(name)) throw new Error(`a <${name}>`)
  })
  parser.write(svg).close()
  return text
}

test('a version 1 file is drawn with its own figures', async () => {
  const report = storedReport()
  const files = await drawReport(checkedReport(report, 'test', comparisons), DRAWING_TOOLS)
  const { n, depth, baseline } = report.races[0].heats[0].runners[0].crossover
  expect(files.get('data/crossovers.csv')).toContain(`planar-dfs,lex-dfs,oracle,${n},${depth},${baseline}\n`)
  expect(textOf(files.get('figures/race.heat-1.svg'))).toContain(`n ≥ ${n}`)
  expect(textOf(files.get('figures/planar-dfs.lemmas.svg'))).toContain('665 of 666')
  const { document } = parseHTML(files.get('index.html'))
  expect(document.querySelectorAll('#claims .verdict')).toHaveLength(report.claims.length)
  expect(document.querySelectorAll('.frame')).toHaveLength(1 + 2 * report.walks[0].phases.length)
  for (const link of document.querySelectorAll('a'))
    expect(document.querySelector(link.getAttribute('href'))).toBeTruthy()
})

describe('awkward names stay text', () => {
  let files, printed
  beforeAll(async () => {
    printed = await polylog('report', AWKWARD, '--quick', '--out', at('awkward'))
    files = filesIn(at('awkward'))
  })
  const stem = '1-1-script-a-b-x-1'

  test('on the terminal, and in the names of files', () => {
    expect(printed.code).toBe(0)
    expect(printed.stdout + Object.values(files).join('')).not.toContain('\u001b')
    for (const path of Object.keys(files)) expect(path).toMatch(/^(\w+\/)?\w[\w.-]+$/)
  })

  test('in HTML', () => {
    const { document } = parseHTML(files['index.html'])
    expect(document.querySelectorAll('script')).toHaveLength(1)
    const rows = [...document.querySelectorAll(`[data-name="${stem}.modules"] td:first-child`)]
    for (const name of AWKWARD_NAMES) expect(rows.map((row) => row.textContent.replace(' ×3', ''))).toContain(name)
  })

  test.each(['modules', 'picture', 'lemmas', 'depth'])('in the SVG of its %s', (kind) => {
    for (const name of AWKWARD_NAMES) expect(textOf(files[`figures/${stem}.${kind}.svg`])).toContain(name)
  })

  test('in Markdown', () => {
    expect(files['README.md']).toContain(String.raw`| &lt;script&gt; a"b\\ =1+1 x\_1\$ \| \*b\* \[l\](u) `)
    expect(files['README.md']).not.toContain('<script')
  })

  test('in CSV', () => {
    expect(files['data/growth.csv'].split('\n')[1]).toBe(String.raw`"'=1+1 <script> a""b\ x_1$",ac,depth,,,2,6`)
  })

  test('in LaTeX', () => {
    expect(files[`tables/${stem}.modules.tex`]).toContain(String.raw`a\texttt{\char34}b\texttt{\char92} &`)
    expect(files[`tables/${stem}.modules.tex`]).toContain(String.raw`x\_1{\char36}`)
    for (const [path, text] of Object.entries(files)) if (path.endsWith('.tex')) expect(text).toMatch(/^[\n -~]*$/)
  })
})

/** Every place in some JSON, as its holder and its key. */
function* placesIn(value) {
  for (const [key, inner] of typeof value === 'object' ? Object.entries(value) : []) {
    yield [value, key]
    yield* placesIn(inner)
  }
}

test('markup in every text of a stored report stays text', async () => {
  const report = checkedReport(storedReport(), 'test', comparisons)
  const closed = ['colour', 'style', 'format', 'effort', 'verdict', 'expected', 'role', 'kind']
  for (const [holder, key] of placesIn(report)) {
    const isFree = typeof holder[key] === 'string' && !closed.includes(key) && !/^\d+$/.test(holder[key])
    if (isFree) holder[key] += '"></svg><evil>\\evil\ud800'
  }
  for (const [path, text] of await drawReport(checkedReport(report, 'test', comparisons), DRAWING_TOOLS)) {
    if (!path.endsWith('.csv')) expect(text, path).not.toMatch(path.endsWith('.tex') ? /\\evil/ : /<evil/)
    if (path.endsWith('.svg')) textOf(text)
  }
})

test('a stored report with parts emptied or made extreme is refused, or else drawn', async () => {
  const extreme = (value) =>
    Array.isArray(value)
      ? [[], value.slice(0, 1)]
      : typeof value === 'number'
        ? [0, 1e6]
        : /^\d+$/.test(value)
          ? ['0', '9'.repeat(400)]
          : [value, value]
  const changes = fc.array(fc.tuple(fc.nat(), fc.nat(1)), { minLength: 25, maxLength: 25 })
  let drawn = 0
  const property = fc.asyncProperty(changes, async (picks) => {
    const report = checkedReport(storedReport(), 'test', comparisons)
    for (const [pick, side] of picks) {
      const places = [...placesIn(report)].filter(([holder]) => !Array.isArray(holder))
      const [holder, key] = places[pick % places.length]
      const before = holder[key]
      holder[key] = extreme(before)[side]
      if (!v.is(reportSchema, report)) holder[key] = before
    }
    const files = await drawReport(report, DRAWING_TOOLS).catch((error) =>
      error instanceof InputError ? new Map() : Promise.reject(error),
    )
    drawn += Number(files.size > 0)
    for (const [path, text] of files)
      expect(text.replace(/base64,[^)]*/g, ''), path).not.toMatch(/NaN|Infinity|undefined/)
  })
  await fc.assert(property, { numRuns: 6, endOnFailure: true })
  expect(drawn).toBeGreaterThan(0)
})

test('names that differ only in case or punctuation get files of their own', () => {
  expect(['A b', 'a-B', 'claims', '漢', '../é'].map(namer(['claims']))).toEqual([
    'a-b',
    'a-b-2',
    'claims-2',
    'circuit',
    'e',
  ])
})

test.each([
  [latexText, 'UL∩co-UL ≤ é', String.raw`UL\ensuremath{\cap}co-UL \ensuremath{\le} \'{e}`],
  [latexText, '--x 漢', '-{}-x {[}U+6F22]'],
  [latexProse, 'AC¹ at 2^256', String.raw`AC\textsuperscript{1} at 2\textsuperscript{256}`],
  [latexMath, 'O(n log⁵ n)', String.raw`$O(n \log ^{5} n)$`],
  [latexMath, '2√2 n^(5/6)', String.raw`$2\sqrt{2} n^{5/6}$`],
  [latexMath, 'n$', String.raw`n{\char36}`],
])('LaTeX sets case %#', (set, text, expected) => {
  expect(set(text)).toBe(expected)
})

test.each([
  ['poly(n)', 'n² log³ n', 'n³'],
  ['poly(n)', 'n²', 'n²'],
  ['n polylog(n)', 'n log⁴ n', 'n log⁴ n'],
  ['n polylog(n)', 'log⁴ n', 'n'],
  ['log² n', 'log n', 'log² n'],
])('%s is drawn, for growth %s, as %s', (bound, growth, words) => {
  expect(leastCurveOf(parseBound(bound), parseBound(growth), [])?.words).toBe(words)
})

test('a bound that holds touches the counts from above, and one that fails is left behind', () => {
  const points = [4, 16, 64, 256].map((k) => ({ k, y: Math.log10(k * k + 1000) }))
  const gaps = (bound: string, holds: boolean) =>
    overlay(boundCurveOf(parseBound(bound)), points, holds).map(
      ({ y }, k) => Math.sign(Math.round(1e6 * (y - points[k + 1].y))) + 0,
    )
  expect(gaps('log^2 n', true)).toEqual([0, 1, 1])
  expect(gaps('log n', false)).toEqual([0, -1, -1])
})
