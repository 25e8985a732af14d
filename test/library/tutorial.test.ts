import { readFileSync } from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'
import { blocksOf, follow } from '../page.ts'
import { polylog } from '../run-cli.ts'
import { scratchFolder } from '../scratch.ts'

const { folder } = scratchFolder()

// Its first block installs the package, and test/interop/package.test.ts follows that one too.
test('the tutorial does what it says', async () => {
  const [, ...blocks] = blocksOf('docs/tutorial.md')
  const checkout = process.cwd()
  process.chdir(folder)
  onTestFinished(() => process.chdir(checkout))
  await follow(blocks, folder, (command) => {
    const words = command.match(/'.*?'|\S+/g)!.map((word) => word.replaceAll("'", ''))
    expect(words.slice(0, 2)).toEqual(['npx', 'polylog'])
    return polylog(...words.slice(2))
  })
  expect(readFileSync('record.png').toString('latin1', 1, 4)).toBe('PNG')
  expect(readFileSync('report/index.html', 'utf8')).toContain('record')
  expect(JSON.parse(readFileSync('record.failure-67f1a8b6.json', 'utf8')).input.x).toEqual([1, 0])
})
