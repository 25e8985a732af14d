import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { bits, defineCircuit, defineGraphCircuit, mark, verify, words } from '../../index.ts'
import { seededRandom } from '../../src/support/index.ts'
import { inputsOf } from '../../src/verify/search/inputs-of.ts'
import { NUMBERINGS } from '../../src/verify/search/numberings.ts'

const rest = { reference: () => ({}), check: () => true, claims: ['pram.time <= 1'] }
const onVectors = defineCircuit({
  name: 'vectors',
  inputs: (n) => ({
    matrix: words(n * n, 5),
    pointers: words(n, n - 1n),
    flags: bits(2n * n + 1n),
    one: words(1, n ** 3n),
  }),
  build: ({ one }) => ({ one }),
  ...rest,
})
const onGraphs = defineGraphCircuit({ name: 'graphs', build: ({ root }, n) => ({ at: mark(n, root) }), ...rest })

test.each(Object.keys(NUMBERINGS))('the numbering "%s" is a permutation', (name) => {
  fc.assert(
    fc.property(fc.nat(70), (n) =>
      NUMBERINGS[name](n, seededRandom(n))
        .toSorted()
        .every((number, place) => number === place),
    ),
  )
})

test.each([onVectors, onGraphs])(
  'patterns, mutants and lifts of $name have their size, and can be saved and loaded',
  (circuit) => {
    const { problem } = circuit
    const { patterns, changes } = inputsOf({ circuit, options: {} }, 1)
    const expectValid = (instance, n) => {
      const saved = JSON.parse(JSON.stringify(problem.save(instance)))
      expect(problem.size(instance)).toBe(n)
      expect(problem.encode(problem.load(saved))).toEqual(problem.encode(instance))
    }
    fc.assert(
      fc.property(fc.constantFrom(...patterns), fc.integer({ min: 1, max: 12 }), fc.nat(), (pattern, n, seed) => {
        const random = seededRandom(seed)
        let instance = pattern.at(n)
        expectValid(instance, n)
        for (let step = 0; step < 10; step++) expectValid((instance = changes!.mutate(instance, random) ?? instance), n)
        for (const lift of changes!.lifts(instance)) expectValid(lift.at(2 * n + 1), 2 * n + 1)
      }),
    )
  },
)

const copy = (more) =>
  defineCircuit({
    name: 'copy',
    inputs: (n) => ({ x: words(n, 9) }),
    build: ({ x }) => ({ y: x.min(9) }),
    reference: ({ x }) => ({ y: x }),
    claims: ['pram.time <= 1'],
    ...more,
  })
const claimOn = async (circuit) => (await verify(circuit, { effort: 'quick' })).claims[0]

test('loaded dice do not hang a generator that retries', async () => {
  function generate(n, random) {
    const places = new Set()
    while (places.size < n) places.add(random.below(n))
    return { x: Array.from(places, (place) => place % 10) }
  }
  expect((await claimOn(copy({ generate }))).verdict).toBe('supported')
})

test('a reference that runs out of stack ends the search, and the verdict says so', async () => {
  const deep = (n) => (n > 500 ? deep(n) + 1 : 0)
  const claim = await claimOn(copy({ reference: ({ x }, n) => (deep(n), { y: x }) }))
  expect(claim).toMatchObject({ verdict: 'supported', largest: 256 })
  expect(claim.assumptions).toContainEqual(expect.stringMatching(/no further: at n = 512, .*call stack/))
})

test('so does a slow checker', async () => {
  let now = 0
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now)
  const claim = await claimOn(copy({ reference: ({ x }, n) => ((now += n > 256 ? 7000 : 0), { y: x }) }))
  clock.mockRestore()
  expect(claim.assumptions).toContain('The search went no further: at n = 1024, the checker is too slow.')
})

test('a circuit that is wrong between the sizes that it names is in doubt, unless it refuses the others', async () => {
  const sizes = [3, 9, 27]
  const reference = ({ x }, n) => ({ y: sizes.includes(n) ? x : [] })
  expect(await claimOn(copy({ reference, sizes }))).toMatchObject({
    verdict: 'inconclusive',
    reason: expect.stringMatching(/^it fails at n = 1 /),
  })
  const refuse = (_, n) => (sizes.includes(n) ? undefined : 'n must be a power of 3')
  expect(await claimOn(copy({ reference, sizes, refuse }))).toMatchObject({ verdict: 'supported', largest: 27 })
})
