import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, test, vi } from 'vitest'
import { verify } from '../../src/library/verify.ts'
import { mergeShards, parseShard, runShard } from '../../src/node/sweep/shards.ts'
import { arcCount, workOn } from './circuits.ts'

const scratch = mkdtempSync(join(tmpdir(), 'polylog-shards-'))
afterAll(() => rmSync(scratch, { recursive: true }))

async function shard(folder, text, settings = {}, circuit = arcCount) {
  return runShard(await workOn(circuit, { effort: 'quick', ...settings }), parseShard(text), join(scratch, folder))
}
const merged = async (folder) => (await mergeShards(join(scratch, folder))).verification
const whole = await verify([arcCount], { effort: 'quick' })

test.each([1, 3, 9])('%i shards merge to the single run', async (of) => {
  for (let index = of; index >= 1; index--) await shard(`of-${of}`, `${index}/${of}`)
  expect(JSON.stringify(await merged(`of-${of}`))).toBe(JSON.stringify(whole))
})

test('a stopped shard is named, and resumes without counting anything twice', async () => {
  let now = 0
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => (now += 5000))
  const onProgress = (message) => {
    if (message.startsWith('4 of')) throw new Error('killed')
  }
  await expect(shard('stopped', '1/1', { onProgress })).rejects.toThrow('killed')
  clock.mockRestore()
  await expect(merged('stopped')).rejects.toThrow('shard 1/1 is unfinished')
  expect(await shard('stopped', '1/1')).toMatchObject({ tasks: 14, resumed: 4 })
  expect(await merged('stopped')).toEqual(whole)
})

test('missing shards are named', async () => {
  await shard('missing', '2/3')
  await expect(merged('missing')).rejects.toThrow('shards 1/3, 3/3 are missing')
  await expect(merged('.')).rejects.toThrow('no shard is here')
})

test.each([
  ['its seed is 2, not 1', '1/3', { seed: 2 }, arcCount],
  ['its list of claims differs', '1/3', { claims: ['oracle.depth <= n'] }, arcCount],
  ['its circuit code differs', '1/3', {}, { ...arcCount, build: ({ tail }) => ({ total: tail.least() }) }],
  ['it is one of 2 shards, not of 3', '1/2', {}, arcCount],
])('the odd shard is named when %s', async (cause, odd, settings, circuit) => {
  await shard(cause, odd, settings, circuit)
  for (const each of ['2/3', '3/3']) await shard(cause, each)
  await expect(merged(cause)).rejects.toThrow(
    `shard-${odd.replace('/', '-of-')}.json does not match shard-2-of-3.json: ${cause}`,
  )
})

test('a checkpoint of another sweep is not resumed or overwritten', async () => {
  const { path } = await shard('other', '1/2')
  const before = readFileSync(path)
  await expect(shard('other', '1/2', { seed: 5 })).rejects.toThrow('from another sweep: its seed is 1, not 5')
  expect(readFileSync(path)).toEqual(before)
})

test('a copied, edited, cut or newer file is refused', async () => {
  const { path } = await shard('damaged', '1/2')
  const text = readFileSync(path, 'utf8')
  copyFileSync(path, path.replace('1-of', '2-of'))
  await expect(merged('damaged')).rejects.toThrow('it holds shard 1/2')
  for (const [content, cause] of [
    [text.replace('"wrong":0', '"wrong":1'), 'damaged; delete it'],
    [text.slice(0, 99), 'not whole JSON'],
    [text.replace('"version":2', '"version":3'), 'its version is 3'],
  ]) {
    writeFileSync(path, content)
    await expect(merged('damaged')).rejects.toThrow(cause)
  }
})
