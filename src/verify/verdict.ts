// From evidence to verdicts.
import { VERDICTS, type Verdict } from '../definition/claims.ts'
import { parseBound } from '../growth/bound.ts'
import { counted, formatCount } from '../support/index.ts'
import { isAboutAnswer } from './attempt.ts'
import type { Evidence } from './evidence.ts'
import type { GateRuns } from './gates.ts'
import { judgeStructure } from './growth/structure.ts'
import { runAssumptions } from './how-far.ts'
import type { Outline, PlannedClaim } from './plan.ts'
import type { ClaimResult, RunCounts, Sweep, Verification } from './results.ts'
import { NO_RUNS, addCounts } from './sweep-totals.ts'
import type { TaskResults } from './task-results.ts'

/** The claims that did not get the verdict that they should. */
export function missed({ claims }: Verification): ClaimResult[] {
  return claims.filter(({ verdict, expected }) => verdict !== expected)
}

/** Such as `45 supported, 17 refuted`. */
export function verdictCounts(claims: readonly { readonly verdict: Verdict }[]): string {
  const counts = VERDICTS.map((verdict) => [claims.filter((claim) => claim.verdict === verdict).length, verdict])
  return counts.flatMap((pair) => (pair[0] ? pair.join(' ') : [])).join(', ')
}

export function conclude(outline: Outline, results: TaskResults): Verification {
  const sweeps = outline.sweeps.map((sweep): Sweep => {
    const figures = results.totals.get(sweep.id)!.rows()
    return { ...sweep, ...totalOf(figures.families), ...figures }
  })
  const claims = outline.claims.map((claim, index): ClaimResult => {
    const experiment = results.outcomes.get(index)
    if (!experiment) {
      const own = claim.sweeps.map((id) => sweeps.find((sweep) => sweep.id === id)!)
      return judgeBound(claim, index, results, own)
    }
    const { runs, evidence, witness } = experiment
    const verdict = runs === 0 && experiment.verdict === 'supported' ? 'inconclusive' : experiment.verdict
    const reason = witness && !evidence.includes(witness) ? `${evidence}; witness: ${witness}` : evidence
    return { ...claim.statement, verdict, reason, runs, experiment, sweeps: [], assumptions: claim.assumptions }
  })
  const { effort, seed, graphs } = outline
  // Absent fields are dropped, so that a result equals its own copy in a file.
  return JSON.parse(JSON.stringify({ version: 1, effort, seed, graphs, claims, sweeps })) as Verification
}

function totalOf(counts: readonly RunCounts[]): RunCounts {
  return counts.reduce(addCounts, NO_RUNS)
}

/** One refutation is enough, and support takes every kind of evidence. */
const PRECEDENCE: readonly Verdict[] = ['refuted', 'inconclusive', 'supported']

function judgeBound(claim: PlannedClaim, index: number, results: TaskResults, sweeps: readonly Sweep[]): ClaimResult {
  const measurement = results.measurements.get(index)!
  const [searched, gates] = [results.searches.get(index), results.gates.get(index)]
  const counts = judgeStructure(measurement, parseBound(claim.statement.bound))
  const misfit = counts.verdict === 'supported' && searched?.misfit
  const structure = misfit ? ({ ...counts, verdict: 'inconclusive', summary: misfit } as const) : counts
  const [correctness, lemmas, headroom] = [judgeCorrectness(sweeps, gates), judgeLemmas(sweeps), searched?.headroom]
  // A failed run is named before the growth, since a circuit that is wrong supports nothing.
  const evidence = [correctness, lemmas, structure, headroom].filter((kind) => kind !== undefined)
  const verdict = PRECEDENCE.find((each) => evidence.some((kind) => kind.verdict === each))!
  const deciding = verdict === 'supported' ? structure : evidence.find((kind) => kind.verdict === verdict)!
  const { runs, largest: sampled } = totalOf(sweeps)
  const largest = Math.max(sampled, searched?.largest ?? 0)
  return {
    ...claim.statement,
    verdict,
    reason: deciding.summary,
    runs,
    largest,
    structure,
    correctness,
    lemmas,
    headroom,
    sweeps: claim.sweeps,
    assumptions: [
      ...claim.assumptions,
      ...measurement.assumptions,
      ...runAssumptions(sweeps, largest, searched, gates),
    ],
  }
}

function judgeCorrectness(sweeps: readonly Sweep[], gates?: GateRuns): Evidence {
  const { runs, wrong, skipped, largest } = totalOf(sweeps)
  const skips = skipped ? `; ${counted(skipped, 'input')} skipped` : ''
  if (wrong > 0) {
    const share = `${counted(wrong, 'answer')} of ${formatCount(runs)} wrong`
    return { verdict: 'refuted', summary: share + smallestFailure(sweeps.filter((sweep) => sweep.wrong > 0)) + skips }
  }
  if (sweeps[0].runs === 0) return { verdict: 'inconclusive', summary: `no input was run${skips}` }
  const expanded = sweeps[1] ? `, ${sweeps[1].runs} of them with every oracle expanded` : ''
  const summary = `${counted(runs, 'answer')} accepted, up to n = ${formatCount(largest)}${expanded}${skips}`
  const asGates = gates?.runs
    ? `; the gates gave the same bits in ${counted(gates.runs, 'run')}, up to n = ${gates.largest}`
    : ''
  return { verdict: 'supported', summary: summary + asGates }
}

function judgeLemmas(sweeps: readonly Sweep[]): Evidence {
  const { runs, wrong, broken } = totalOf(sweeps)
  if (broken > 0) {
    const shown = sweeps.filter(({ failure }) => failure && !isAboutAnswer(failure))
    const summary = `a lemma or a promise failed in ${counted(broken, 'run')} of ${formatCount(runs)}`
    return { verdict: 'refuted', summary: summary + smallestFailure(shown) }
  }
  if (runs === wrong) return { verdict: 'inconclusive', summary: 'no run came to its end' }
  const names = new Set(sweeps.flatMap(({ lemmas }) => lemmas.map(({ lemma }) => lemma)))
  const summary = names.size ? `${counted(names.size, 'lemma')} held in every run` : 'the circuit checks no lemma'
  return { verdict: 'supported', summary }
}

function smallestFailure(sweeps: readonly Sweep[]): string {
  const [failure] = sweeps.flatMap((sweep) => sweep.failure ?? []).sort((a, b) => a.n - b.n)
  return failure ? `; at n = ${failure.n}, ${failure.message}` : ''
}
