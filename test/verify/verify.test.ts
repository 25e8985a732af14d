import { expect, test } from 'vitest'
import { planarDfs } from '../../circuits/planar-dfs/index.ts'
import { verify } from '../../index.ts'
import { verdictTable } from '../../src/cli/print/verdict-table.ts'
import { check, filled, indices } from '../../src/language/index.ts'
import { defineOracle } from '../../src/language/oracle.ts'
import { generateGraph } from '../../src/library/graph.ts'
import { packGraphs } from '../../src/node/sweep/graph-batches.ts'
import { finishWork } from '../../src/node/sweep/work.ts'
import { NO_RUNS, addCounts } from '../../src/verify/sweep-totals.ts'
import { missed } from '../../src/verify/verdict.ts'
import { arcCount, copying, workOn } from './circuits.ts'

/** The first claim, and its sweep with the counts of the samples alone. */
async function only(circuit, settings = {}) {
  const { claims, sweeps } = await verify([circuit], { effort: 'quick', ...settings })
  const own = (sweeps[0]?.families ?? []).filter(({ family }) => family !== 'search').reduce(addCounts, NO_RUNS)
  return { ...claims[0], sweep: { ...sweeps[0], ...own } }
}

test('planar-dfs meets its bounds, and its controls are refuted for their own reasons', async () => {
  const verification = await verify([planarDfs], { effort: 'quick' })
  expect(missed(verification)).toEqual([])
  const find = (test) => verification.claims.find(test)!
  expect(find(({ claim }) => claim === 'nc.depth <= log^3 n').structure!.growth).toBe('log³ n')
  expect(find(({ bound }) => bound === '1')).toMatchObject({
    structure: { verdict: 'refuted' },
    correctness: { verdict: 'supported' },
  })
  expect(find(({ options }) => options.phases === 2)).toMatchObject({
    structure: { verdict: 'supported' },
    correctness: { verdict: 'refuted' },
  })
  const lines = verdictTable(verification, { details: true }).split('\n')
  expect(lines.filter((line) => line.length > 100)).toEqual([])
})

test('claims share sweeps, whose figures come from the runs', async () => {
  const { claims, sweeps } = await verify([arcCount], { effort: 'quick' })
  const searched = ({ families }) => families.find(({ family }) => family === 'search')?.runs ?? 0
  expect(claims.map((claim) => [claim.verdict, claim.sweeps.length])).toEqual([
    ['supported', 1],
    ['supported', 2],
    ['refuted', 1],
  ])
  expect(sweeps.map((sweep) => [sweep.expand, sweep.runs - searched(sweep), sweep.skipped])).toEqual([
    [[], 16, 8],
    ['all', 3, 0],
    [[], 16, 8],
  ])
  const [{ families, skips, lemmas, loops, probes, depths }] = sweeps
  expect(families.map(({ family, runs, largest }) => [family, runs, largest])).toEqual([
    ['delaunay', 8, 12],
    ['grid', 8, 12],
    ['search', searched(sweeps[0]), claims[0].largest],
  ])
  expect(skips).toMatchObject([{ cause: 'refused', count: 8, example: expect.stringContaining('five is unlucky') }])
  // A grid of 3 by 4 has 17 edges.
  expect(probes).toContainEqual({ probe: 'arcs', family: 'grid', n: 12, most: 34, total: 34 })
  const n = claims[0].largest!
  // A triangulation with every edge both ways has 6n − 12 arcs.
  expect(lemmas).toMatchObject([{ checked: sweeps[0].runs, worst: { figure: 6 * n - 12, limit: 6 * n } }])
  expect(loops).toEqual([{ path: 'cap', n, used: 0, budget: String(Math.ceil(Math.log2(n)) + 1) }])
  expect(depths.length).toBe(4)
  for (const { settled, built } of depths) expect(Number(settled)).toBeLessThan(Number(built))
})

test('a verdict lists what its model takes on trust', async () => {
  const claim = ['oracle.depth <= log n', 'ac.depth <= log^2 n', 'pram.time <= log n']
  const { claims } = await verify([arcCount], { claims: claim, effort: 'quick' })
  const mentions = (pattern) => claims.map(({ assumptions }) => assumptions.some((line) => pattern.test(line)))
  expect(mentions(/uniform/)).toEqual([true, true, true])
  expect(mentions(/embedding/)).toEqual([true, true, true])
  expect(mentions(/scanSum is in TC⁰/)).toEqual([true, false, false])
  expect(mentions(/scanSum is charged/)).toEqual([false, false, true])
  expect(mentions(/written to one cell/)).toEqual([false, false, true])
})

test('a wrong answer refutes a bound that the structure meets, and its input is shrunk', async () => {
  const claim = await only(copying({ build: ({ x }) => ({ y: x.min(7) }) }))
  expect(claim).toMatchObject({ verdict: 'refuted', structure: { verdict: 'supported' } })
  expect(claim.sweep).toMatchObject({
    runs: 4,
    wrong: 2,
    broken: 0,
    failure: { kind: 'answer', n: 1, input: { x: [8] } },
  })
})

test('a broken lemma refutes, though the answers are right', async () => {
  const build = ({ x }) => (check('no nine', x.lt(9)), { y: x.min(9) })
  expect(await only(copying({ build }))).toMatchObject({
    verdict: 'refuted',
    correctness: { verdict: 'supported' },
    lemmas: { verdict: 'refuted' },
    sweep: { wrong: 0, broken: 1, failure: { kind: 'lemma', lemma: 'no nine', input: { x: [9] } } },
  })
})

test('an overflow is a failure, and a vector past the lane limit is a skip', async () => {
  const overflowing = await only(copying({ build: ({ x }) => ({ y: x.fit(8) }) }))
  expect(overflowing).toMatchObject({ verdict: 'refuted', sweep: { failure: { kind: 'overflow', input: { x: [9] } } } })
  const build = ({ x }, n) => ({ y: x.at(indices(n)) })
  const limited = await only(copying({ build, limit: { lanes: 5, advice: 'use less' } }))
  expect(limited).toMatchObject({ verdict: 'supported', sweep: { runs: 3, skips: [{ cause: 'too large', count: 1 }] } })
  expect(limited.assumptions).toContainEqual(expect.stringMatching(/^1 sample was too large to run, from 314159/))
})

test('with no run there is no support', async () => {
  expect(await only(copying({ samples: () => [], refuse: undefined }))).toMatchObject({
    verdict: 'inconclusive',
    runs: 0,
  })
  const run = () => ({ verdict: 'supported', runs: 0, evidence: 'nothing' })
  const claims = [{ model: 'output', measure: 'length', bound: 'n', source: 'A test', run }]
  expect(await only(copying({ claims }))).toMatchObject({ verdict: 'inconclusive' })
})

test('a wrong expansion refutes only the claims that rest on it', async () => {
  const same = defineOracle({
    name: 'same',
    gives: 'its query',
    class: 'NC⁰',
    source: 'wires',
    answer: ({ x }) => ({ y: x.signal }),
    solve: ({ x }, space) => ({ y: space.words(x, x.length) }),
    expand: ({ x }) => ({ y: x.min(7) }),
  })
  const stated = [{ claim: 'oracle.depth <= 1' }, { claim: 'ac.depth <= 1' }]
  const claims = [...stated, { ...stated[0], expand: [same] }]
  const verification = await verify([copying({ claims, build: same })], { effort: 'quick' })
  expect(verification.claims.map(({ verdict }) => verdict)).toEqual(['supported', 'refuted', 'refuted'])
})

test('a mistake in the text, or a checker that throws, is no verdict', async () => {
  const build = ({ x }, n) => ({ y: x.min(filled(n + 1n, 0).add(indices(n + 1n))) })
  await expect(only(copying({ build }))).rejects.toThrow('mismatched lengths')
  const check = (result) => result.missing.length
  await expect(only(copying({ check }))).rejects.toThrow(/\.test\.ts:\d+: in check: TypeError/)
})

test('an option keeps the claims made under it, and applies to the rest', async () => {
  const under = async (most) => (await verify([arcCount], { options: { most }, effort: 'quick' })).claims
  expect((await under(3)).map(({ verdict }) => verdict)).toEqual(['refuted', 'refuted', 'refuted'])
  // The samples have fewer arcs than that, and the search finds a graph with more.
  expect((await under(99)).map(({ verdict }) => verdict)).toEqual(['refuted', 'refuted'])
  await expect(under(-1)).rejects.toThrow('from 0 to')
})

test('the result is the same for any number of jobs, on samples and on given graphs', async () => {
  const grids = Array.from({ length: 60 }, (_, seed) => generateGraph({ family: 'grid', n: 5 + 3 * seed, seed }))
  for (const graphs of [undefined, await packGraphs('grids', grids)]) {
    const results = []
    for (const jobs of [1, 2]) results.push(await finishWork(await workOn(arcCount, { jobs, graphs, effort: 'quick' })))
    expect(JSON.stringify(results[1])).toBe(JSON.stringify(results[0]))
    if (graphs) expect([graphs.batches.length, results[0].claims[0].runs]).toEqual([3, 59])
  }
})
