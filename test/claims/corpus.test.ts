// The circuits in test/claims are model-written and model-labelled. Each says why its claim is true or false.
import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import * as library from '../../index.ts'
import { loadCircuitFile } from '../../src/node/circuits/load-file.ts'

async function verdictsOn(path, effort) {
  const { claims } = await library.verify(await loadCircuitFile(`test/claims/${path}`, library), { effort })
  return new Set(claims.map(({ verdict }) => verdict))
}

/** On these, the inputs that matter are too rare for the quick search. */
const RARE = new Set(['prime-flags.ts', 'same-letters.ts', 'escape-from-hubs.ts'])
const effortFor = (name) => (RARE.has(name) ? 'standard' : 'quick')

test.each(readdirSync('test/claims/false'))('%s is not supported', async (name) => {
  expect(await verdictsOn(`false/${name}`, effortFor(name))).not.toContain('supported')
})

test.each(readdirSync('test/claims/true'))('%s is supported', async (name) => {
  expect(await verdictsOn(`true/${name}`, effortFor(name))).toEqual(new Set(['supported']))
})
