// The search for hard inputs at one size.
import type { Random } from '../../support/index.ts'
import { PLAIN, only, pick, type Inputs, type Pattern } from './inputs.ts'
import { COSTLY, Runner, type How, type Ran } from './runner.ts'

export type Scored =
  Exclude<Ran, { ending: 'passed' }> | (Ran & { ending: 'passed'; readonly scores: ReadonlyMap<string, number> })

/** Runs an input, and scores it on each target. */
export interface Scorer {
  readonly runner: Runner
  /** Those that matter most come first. A run may score on others too. */
  readonly targets: readonly string[]
  score(pattern: Pattern, n: number, how: How): Scored
  /** Told of each size at which climbing had a fair chance. */
  wasClimbed(n: number): void
  /** Told of a size at which the champions could not be run, and whose scores would look too low. */
  forget(n: number): void
}

interface Champion {
  readonly score: number
  readonly pattern: Pattern
  readonly instance: unknown
}

/** Up to here runs are cheap, and yet a hard input stands out, so these sizes get most of the work. */
const SMALL = 64
const shareAt = (n: number): number => (n <= 4 ? 1 / 64 : n <= SMALL ? 1 / 8 : 1 / 20)
/** At those sizes a slow circuit may take several shares, to get about this many runs. */
const [MOST_SHARES, SMALL_RUNS] = [3, 60]
/** Runs at each size, whatever they cost. */
const LEAST_RUNS = 3
/** Up to here every plain pattern is run, whatever it costs. */
const ALL_PLAIN = 16
const MAX_CHAMPIONS = 8
const FAIR_CLIMB = 100

/** The champions of some targets as patterns, each once. Inputs that climbing found are lifted, and come last. */
export function championsOf({ patterns, best }: Visit, targets: readonly string[], inputs: Inputs): Pattern[] {
  const found = new Map<unknown, Pattern[]>()
  for (const target of targets) {
    const [plain, climbed] = [patterns.get(target), best.get(target)]
    if (plain) found.set(plain.pattern, [plain.pattern])
    if (climbed && climbed.score > (plain?.score ?? -1) && !found.has(climbed.instance)) {
      found.set(climbed.instance, inputs.changes?.lifts(climbed.instance) ?? [])
    }
  }
  return [...found.values()].flat().sort((a, b) => Number(a.isFound ?? 0) - Number(b.isFound ?? 0))
}

/** The search at one size. */
export class Visit {
  readonly n: number
  /** By target: the best of the patterns, and the best of all. */
  readonly patterns = new Map<string, Champion>()
  readonly best = new Map<string, Champion>()
  /** The work of its dearest run. */
  dearest = 0
  passed = 0
  private readonly scorer: Scorer
  private readonly how: How
  private readonly surcharge: number
  private readonly tried = new Set<Pattern>()

  constructor(n: number, scorer: Scorer, how: How, surcharge = 0) {
    this.n = n
    this.scorer = scorer
    this.how = how
    this.surcharge = surcharge
  }

  /** The champions of the size before, then patterns, and then small changes to the best. Says what blocked it. */
  search(inputs: Inputs, before: Visit | undefined, random: Random): string | undefined {
    const { runner } = this.scorer
    const usual = shareAt(this.n) * runner.allowance.hard
    const share =
      this.n > SMALL ? usual : Math.min(Math.max(usual, SMALL_RUNS * (before?.dearest ?? 0)), MOST_SHARES * usual)
    const targets = [...new Set([...this.scorer.targets, ...(before?.best.keys() ?? [])])]
    const champions = before ? championsOf(before, targets, inputs).slice(0, MAX_CHAMPIONS) : []
    const start = runner.work
    const blocked = this.tryAll(champions, start + share)
    if (blocked) return blocked
    // Each size goes on from another place in the list, so that a slow circuit sees most patterns at some size.
    const { patterns } = inputs
    const from = PLAIN + random.below(patterns.length - PLAIN)
    const turn = [...patterns.slice(0, PLAIN), ...patterns.slice(from), ...patterns.slice(PLAIN, from)]
    const first = this.n <= ALL_PLAIN ? this.tryAll(patterns.slice(0, PLAIN), Infinity, true) : undefined
    const refused = this.tryAll(turn, Math.max(start + share, runner.work) - share / 3, true)
    if (this.passed === 0) return first ?? refused
    if (inputs.changes) this.climb(inputs.changes, start + share, random)
    return undefined
  }

  /** Until the work reaches `end`. Says what blocked a run, and stops there unless it is `dogged`. */
  tryAll(patterns: Iterable<Pattern>, end: number, dogged = false): string | undefined {
    const { runner } = this.scorer
    let [blocked, failures]: [string | undefined, number] = [undefined, 0]
    for (const pattern of patterns) {
      if (runner.failed || (runner.work > end && Math.max(this.passed, failures / 4) >= LEAST_RUNS)) break
      if (this.tried.has(pattern)) continue
      this.tried.add(pattern)
      const scored = this.try(pattern)
      if (scored.ending !== 'passed') failures++
      if (scored.ending !== 'blocked') continue
      blocked ??= scored.why
      if (!dogged || blocked === COSTLY) break
    }
    return blocked
  }

  private climb({ mutate }: NonNullable<Inputs['changes']>, end: number, random: Random): void {
    const { runner, targets } = this.scorer
    const first = targets.filter((target) => this.best.has(target)).slice(0, MAX_CHAMPIONS)
    const all = [...this.best.keys()]
    let steps = 0
    for (; all.length > 0 && runner.work < end && !runner.failed; steps++) {
      const { instance } = this.best.get(pick(first.length > 0 && random.below(3) ? first : all, random))!
      this.try(only('an input found by climbing', mutate(instance, random), this.n))
    }
    if (steps >= FAIR_CLIMB) this.scorer.wasClimbed(this.n)
  }

  private try(pattern: Pattern): Scored {
    const { runner } = this.scorer
    const scored = this.scorer.score(pattern, this.n, this.how)
    if (scored.ending !== 'passed') return scored
    runner.work += this.surcharge
    this.dearest = Math.max(this.dearest, scored.work)
    this.passed++
    for (const [target, score] of scored.scores) {
      const champion = { score, pattern, instance: scored.instance }
      if (!pattern.isFound && score > (this.patterns.get(target)?.score ?? -1)) this.patterns.set(target, champion)
      // An equal score is taken, so that climbing can cross a plain.
      if (score >= (this.best.get(target)?.score ?? 0)) this.best.set(target, champion)
    }
    return scored
  }
}
