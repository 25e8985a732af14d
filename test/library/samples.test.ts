import { expect, test } from 'vitest'
import { bits, defineCircuit, indices, select, verify, words } from '../../index.ts'

const copy = (changes) =>
  defineCircuit({
    name: 'copy',
    inputs: (n) => ({ x: words(n, 99) }),
    build: ({ x }) => ({ y: x }),
    reference: ({ x }) => ({ y: x }),
    claims: ['ac.depth <= 1'],
    ...changes,
  })

function samplesOf(circuit, seed = 1) {
  return Array.from(circuit.samples('quick', seed, {}), (sample) => ({ ...sample, ...sample.make() }))
}

async function failureOf(circuit) {
  return (await verify(circuit, { effort: 'quick' })).sweeps[0].failure!
}

test('tiny inputs are all run, each once', () => {
  const samples = samplesOf(copy({ inputs: (n) => ({ x: words(n, 2), y: bits(1) }) }))
  for (const n of [1, 2, 3, 4]) {
    const inputs = samples.filter((sample) => sample.n === n).map(({ values }) => JSON.stringify(values))
    expect([inputs.length, new Set(inputs).size]).toEqual([2 * 3 ** n, 2 * 3 ** n])
  }
})

test('larger inputs follow from the seed, fill their ports and reach both bounds', () => {
  const values = (seed) => samplesOf(copy({}), seed).map((sample) => sample.values.x)
  expect(values(1)).toEqual(values(1))
  expect(values(1)).not.toEqual(values(2))
  const samples = samplesOf(copy({})).filter(({ family }) => family === 'uniform')
  expect(samples.every(({ n, values }) => values.x.length === n)).toBe(true)
  expect(new Set(samples.flatMap(({ values }) => values.x))).toEqual(new Set(Array(100).keys()))
})

test('a wide circuit is run at smaller sizes, and `sizes` and `smallest` have the last word', () => {
  const sizes = (changes) => [...new Set(samplesOf(copy(changes)).map(({ n }) => n))]
  expect(sizes({}).at(-1)).toBe(128)
  expect(sizes({ build: ({ x }, n) => ({ y: x.wire(n ** 4n, () => 0) }) }).at(-1)).toBe(32)
  expect(sizes({ sizes: [8, 2] })).toEqual([2, 8])
  expect(sizes({ smallest: 10 })[0]).toBe(10)
})

test('a failure shrinks to the least n and the least numbers', async () => {
  const build = ({ x }, n) => ({ y: n >= 11n ? x.min(41) : x })
  const { input, sample } = await failureOf(copy({ build }))
  expect(sample.n).toBe(12)
  expect([input.n, input.x.filter(Boolean)]).toEqual([11, [42]])
})

const permutations = {
  inputs: (n) => ({ x: words(n, n - 1n) }),
  generate: (n, random) => ({ x: random.permutation(n) }),
}
const notPermutation = ({ x }) => (new Set(x).size < x.length ? 'not a permutation' : undefined)

test('an input with structure keeps it while it shrinks', async () => {
  const build = ({ x }, n) => ({ y: select(indices(n).eq(10), 0, x) })
  for (const refuse of [undefined, notPermutation]) {
    const { input } = await failureOf(copy({ ...permutations, build, refuse }))
    expect(input.x.toSorted((a, b) => a - b)).toEqual([...Array(11).keys()])
  }
})

test('a circuit for powers of two alone is judged on those', async () => {
  const refuse = (_, n) => (n & (n - 1) ? 'n is no power of two' : undefined)
  const build = ({ x }, n) => ({ y: n & (n - 1n) ? x.add(1) : x })
  expect((await verify(copy({ build, refuse }), { effort: 'quick' })).claims[0].verdict).toBe('supported')
})

test('with `refuse`, inputs with structure are exhaustive too', () => {
  const exhaustive = (changes) => samplesOf(copy(changes)).filter(({ family }) => family === 'exhaustive').length
  expect(exhaustive(permutations)).toBe(0)
  expect(exhaustive({ ...permutations, refuse: notPermutation })).toBe(1 + 2 + 6 + 24)
})
