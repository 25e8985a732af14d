// One small circuit for each kind of capacity, and for each other way in which a count can mislead.
import { describe, expect, test } from 'vitest'
import { bits, ceilDiv, constant, cost, defineCircuit, distance, filled, indices, lg, planarDfs } from '../../index.ts'
import { reach, repeat, resize, select, smaller, stages, verify, words } from '../../index.ts'
import { attempt } from '../../src/verify/attempt.ts'

async function claimOn(definition, claim = 'pram.time <= 1') {
  const circuit = defineCircuit({ name: 'trial', ...definition })
  const { claims, sweeps } = await verify(circuit, { effort: 'quick', claims: [claim] })
  return { ...claims[0], sweep: sweeps[0], circuit }
}

const jump = ({ next, rank }) => ({ next: next.at(next), rank: rank.add(rank.at(next)).fit(rank.bound) })
const ranking = (loop) => ({
  inputs: (n) => ({ next: words(n, n - 1n) }),
  build: ({ next }, n) => ({
    rank: loop(
      {
        next,
        rank: next
          .ne(indices(n))
          .toWords()
          .fit(n - 1n),
      },
      n,
    ).rank,
  }),
  generate(n, random) {
    const [order, next] = [random.permutation(n), Array(n)]
    order.forEach((node, place) => (next[node] = order[place + 1] ?? node))
    return { next }
  },
  check: ({ rank }, { next }) => next.every((to, node) => rank[node] === (to === node ? 0 : rank[to] + 1)),
})
const jumping = (budget) => ranking((state, n) => repeat('jump', budget(n), state, jump))
const anyOf = (build) => ({
  inputs: (n) => ({ x: bits(n) }),
  build: ({ x }, n) => ({ any: build(x, n) }),
  reference: ({ x }) => ({ any: x.includes(true) }),
})
const doubling = (step) => (own, stage) =>
  step(
    own,
    own.wire(own.length, (lane) => lane - (1 << stage())),
  )
const totals = (bound, add, plain) => ({
  inputs: (n) => ({ x: words(n, 9) }),
  build: ({ x }, n) => ({
    y: stages(
      'sum',
      lg(n),
      x.fit(bound),
      doubling((own, other) => add(own.add(other.orElse(0)))),
    ),
  }),
  reference({ x }) {
    let total = 0
    return { y: x.map((digit) => (total = plain(total + digit))) }
  },
})
const same = (x) => x
const newton = (budget) => ({
  inputs: (n) => ({ x: words(1, n) }),
  build({ x }, n) {
    const start = x.lookup(2n * n, (w) => w && 2 ** Math.ceil((32 - Math.clz32(w)) / 2))
    return { root: repeat('newton', budget(n), start, (root) => root.min(root.add(x.div(root)).div(2))) }
  },
  reference: ({ x }) => ({ root: Math.floor(Math.sqrt(x[0])) }),
})

describe('a capacity that runs out beyond any run is named, with its line and its n', () => {
  const unrolled = (state, left = 32) => (left ? unrolled(jump(state), left - 1) : state)
  const counting = (state) =>
    repeat('jump', 32, { ...state, round: filled(1, 0, 32) }, (s) => ({ ...jump(s), round: s.round.add(1) }))
  const fiveLevels = (x) =>
    [1, 2, 3, 4, 5].reduce((level) => resize(level, 32n * ceilDiv(level.length, 32n)).any(32), x)
  const packed = {
    inputs: (n) => ({ x: words(n, 3) }),
    build: ({ x }, n) => ({
      at: x
        .mul(2 ** 24)
        .add(indices(n))
        .least()
        .mod(2 ** 24),
    }),
    reference: ({ x }) => ({ at: x.indexOf(x.reduce((a, b) => Math.min(a, b))) }),
  }
  const sinceLast = {
    inputs: (n) => ({ x: bits(n) }),
    build: ({ x }, n) => ({
      gap: stages('back', lg(n), select(x, 0, 1e9), (gap, stage) =>
        gap.min(gap.wire(n, (lane) => lane - (1 << stage())).add(constant(1, n, () => 1 << stage()))),
      ),
    }),
    check: ({ gap }, { x }) =>
      x.every((set, i) => (set ? gap[i] === 0 : !(gap[i - 1] < 1e9) || gap[i] === gap[i - 1] + 1)),
  }

  test.each([
    ['a constant budget', jumping(() => 32), '1', /loop "jump".* 2 of 32 at n = 4.*as log n.* 2\^33$/],
    ['a budget of a lower order', jumping((n) => 8n * lg(lg(n)) + 20n), 'log log n', /loop "jump".*as log n/],
    ['a budget with too small a slope', jumping((n) => lg(n) / 2n + 20n), 'log n', /loop "jump".* 2\^4\d$/],
    ['a budget with a cap', jumping((n) => smaller(lg(n), 40n)), '1', /loop "jump".* 2\^41$/],
    [
      'two loops, each enough by itself in the runs',
      ranking((state) => repeat('jump', 32, repeat('jump', 32, state, jump), jump)),
      '1',
      /loop "jump"/,
    ],
    ['a loop that counts its rounds', ranking(counting), '1', /loop "jump".* 2\^33$/],
    [
      'a measure that measures nothing',
      jumping(() => ({ measure: () => filled(1, 0, 2 ** 30), shrinks: [1, 2] })),
      '1',
      /loop "jump"/,
    ],
    ['a recursion of fixed depth', ranking((state) => unrolled(state)), '1', /step that is repeated/],
    ['a tree of five levels', anyOf((x) => fiveLevels(x).slice(0, 1)), '1', /runs out near n = 2\^\d+$/],
    [
      'rounds that go by the width of a word',
      newton(() => 8),
      '1',
      /loop "newton".* at n = 2\^30; growing as log log n/,
    ],
    ['a word of 30 bits', totals(2 ** 30, same, same), 'log n', /bound on a word.*as n,.* 2\^27$/],
    ['a number for infinity', sinceLast, 'log n', /bound on a word.* of 1,000,000,000/],
    ['two numbers packed in one', packed, '1', /constant 16777216.* 2\^25$/],
    ['a cut', anyOf((x) => resize(x, 2 ** 30).any()), '1', /the cut.* 2\^31$/],
  ])('%s', async (_, definition, bound, reason) => {
    const claim = await claimOn(definition, `pram.time <= ${bound}`)
    expect(claim).toMatchObject({
      verdict: 'inconclusive',
      structure: { verdict: 'supported' },
      reason: expect.stringMatching(reason),
    })
    expect(claim.reason).toMatch(/headroom\.test\.ts:\d+/)
    expect(claim.sweep.capacities.some(({ doubted }) => doubted)).toBe(true)
  })

  test('a window that is only wires', async () => {
    const last = (x, n) =>
      x
        .wire(n * 2n ** 17n, (lane) => (lane >> 17) - (lane % 2 ** 17))
        .any(2 ** 17)
        .slice(n - 1n, 1)
    const claim = await claimOn({ ...anyOf(last), sizes: [2, 4] }, 'nc.depth <= 1')
    expect(claim.reason).toMatch(/^what one output can read of x.* runs out near n = 262,144/)
  })
})

test.each([
  ['a budget', jumping(() => 14), 'answer', 2 ** 14 + 2],
  ['a word', totals(65_535, same, same), 'overflow', 7282],
  ['a cut', anyOf((x) => resize(x, 5000).any()), 'answer', 5001],
])('%s that runs out within reach is refuted by an input, which fails again', async (_, definition, kind, least) => {
  const { verdict, sweep, circuit } = await claimOn(definition, 'pram.time <= log n')
  expect([verdict, sweep.failure!.kind]).toEqual(['refuted', kind])
  expect(sweep.failure!.n).toBeGreaterThanOrEqual(least)
  const instance = circuit.problem.load(sweep.failure!.input)
  expect(attempt({ circuit, options: {}, expand: [] }, instance).ending).toBe('failed')
})

test('planar DFS in 14 phases, which are enough for every quick sample, is not of constant depth', async () => {
  const { claims } = await verify(planarDfs, {
    effort: 'quick',
    options: { phases: 14 },
    claims: ['oracle.depth <= 1'],
  })
  expect(claims[0]).toMatchObject({ verdict: 'refuted', structure: { growth: 'constant' } })
})

test.each([
  [
    'a pre-pass before a full loop',
    ranking((state, n) => repeat('all', lg(n), repeat('first', 32, state, jump), jump)),
    'log n',
  ],
  ['a generous budget', jumping((n) => 5n * lg(n) + 9n), 'log n'],
  ['log log n rounds', newton((n) => lg(lg(n)) + 2n), 'log log n'],
  [
    'sums modulo a prime',
    totals(
      65_536,
      (sum) => sum.mod(65_537),
      (sum) => sum % 65_537,
    ),
    'log n',
  ],
  [
    'sums that saturate',
    totals(
      255,
      (sum) => sum.min(255),
      (sum) => Math.min(255, sum),
    ),
    'log n',
  ],
])('%s is not in doubt', async (_, definition, bound) => {
  expect((await claimOn(definition, `pram.time <= ${bound}`)).verdict).toBe('supported')
})

test('a verdict says how far it was checked, and which budgets were typed', async () => {
  const { largest, assumptions, sweep } = await claimOn(jumping(lg), 'pram.time <= log n')
  expect(largest).toBe(sweep.largest)
  expect(assumptions.join(' ')).toMatch(/log\* n, cannot be seen.* checked up to n = 8,192\..* not derived.*"jump"/)
  expect(sweep.capacities[0].uses.at(-1)).toEqual({ n: largest, used: 13, limit: '13' })
})

describe('text that is counted and never run', () => {
  const twice = (x) => x.or(x)
  const switching = (more) => ({
    ...anyOf(undefined),
    build({ x }, n, { from = 2 ** 40 }) {
      if (n < from) return { any: x.any() }
      return { any: twice(x).any() }
    },
    options: { from: { min: 1, max: 2 ** 40 } },
    ...more,
  })

  test('leaves a claim inconclusive', async () => {
    expect((await claimOn(switching({}))).reason).toMatch(/headroom\.test\.ts:\d+ is counted .* hold 100% of the count/)
  })
  test('so does a cut that is made only at large n', async () => {
    function build({ x }, n) {
      const kept = n < 2 ** 40 ? x : x.slice(0, 2 ** 40)
      return { y: kept.not() }
    }
    const claim = await claimOn({ ...anyOf(undefined), build, reference: ({ x }) => ({ y: x.map((bit) => !bit) }) })
    expect(claim.verdict).toBe('inconclusive')
  })
  test('unless a claim sets an option under which it runs', async () => {
    const claims = [{ claim: 'pram.time <= 1', options: { from: 4 } }]
    expect((await claimOn(switching({ claims }))).verdict).toBe('supported')
  })
})

describe('a PRAM', () => {
  const table = (read) => ({
    inputs: (n) => ({ x: words(1, n) }),
    build: ({ x }, n) => ({ y: read(x, n) }),
    reference: ({ x }) => ({ y: x[0] >> 1 }),
  })
  const half = (word) => word >> 1
  const workOf = (read) => cost(defineCircuit({ name: 'table', ...table(read) }), 99, { model: 'pram' }).work

  test('pays for a table once, however it is written, and for each stage that could have its own', () => {
    expect(workOf((x, n) => x.lookup(n, half))).toBe(101n)
    expect(workOf((x, n) => constant(n + 1n, n, half).at(x))).toBe(101n)
    expect(
      workOf((x, n) => ((rows) => repeat('again', 5, x, (y) => rows.at(y)))(indices(n + 1n).wire(n + 1n, half))),
    ).toBe(105n)
    expect(workOf((x, n) => stages('each', 5, x, (y) => y.lookup(n, half)))).toBe(505n)
  })

  test('does not pay for a view of its input', () => {
    expect(workOf((x, n) => x.wire(n, () => 0).at(x))).toBe(1n)
  })

  test('has words of O(log n) bits', async () => {
    const widened = (bitsAt) => claimOn(table((x, n) => x.fit(1n << bitsAt(n)).div(2)))
    expect((await widened((n) => 9n * lg(n) + 1n)).verdict).toBe('supported')
    expect((await widened((n) => lg(n) * lg(lg(n)) + 2n)).reason).toMatch(
      /^a step of a PRAM works only on words of O\(log n\)/,
    )
  })
})

test('the weights of distance must be polynomial', async () => {
  const along = (bound) => ({
    smallest: 2,
    inputs: (n) => ({ weight: words(n, bound(n)) }),
    build: ({ weight }, n) => distance({ source: indices(n).eq(0), tail: indices(n), head: indices(n).add(1), weight }),
    check: ({ distance }, { weight }) => distance.every((far, v) => far === (v && distance[v - 1] + weight[v - 1])),
    sizes: [2, 4, 8],
  })
  expect(
    (
      await claimOn(
        along((n) => n * n),
        'oracle.depth <= 1',
      )
    ).verdict,
  ).toBe('supported')
  expect(
    (
      await claimOn(
        along((n) => n ** lg(lg(n))),
        'oracle.depth <= 1',
      )
    ).reason,
  ).toMatch(/^distance is in UL∩co-UL only on/)
})

test('a promise that random inputs keep is broken by the search, and is otherwise listed as sampled', async () => {
  const arcs = (lanes) => ({
    inputs: (n) => ({ tail: words(lanes(n), n - 1n), head: words(lanes(n), n - 1n) }),
    build: ({ tail, head }, n) => reach({ label: indices(n), tail, head }),
    check: ({ least }) => least.every((label, v) => label <= v),
  })
  const sparse = await claimOn(
    arcs((n) => n / 4n + 1n),
    'oracle.depth <= 1',
  )
  expect([sparse.verdict, sparse.sweep.failure!.kind]).toEqual(['refuted', 'promise'])
  expect(
    (
      await claimOn(
        arcs(() => 8),
        'oracle.depth <= 1',
      )
    ).assumptions,
  ).toContainEqual(expect.stringMatching(/reach keeps .* only sampled/))
})

describe('the gates', () => {
  test('are run, and agree with the words', async () => {
    const { correctness } = await claimOn(
      anyOf((x) => x.any()),
      'ac.depth <= 1',
    )
    expect(correctness!.summary).toMatch(/the gates gave the same bits in \d+ runs, up to n = 8$/)
  })

  test('cannot hold a function with a memory', async () => {
    let seen = 0
    const sticky = anyOf((x) =>
      x
        .toWords()
        .lookup(1, (word) => (seen ^= word))
        .eq(1)
        .any(),
    )
    await expect(claimOn(sticky)).rejects.toThrow(/headroom\.test\.ts:\d+: .*lookup gave both/)
  })

  test('nor one that knows what the reference last saw', async () => {
    let answer = 0
    const definition = {
      ...anyOf(() => constant(1, 1, () => answer).eq(1)),
      refuse: ({ x }) => void (answer = Number(x.includes(true))),
    }
    await expect(claimOn(definition, 'nc.depth <= 1')).rejects.toThrow(
      'the gates give another answer than the words do',
    )
  })
})
