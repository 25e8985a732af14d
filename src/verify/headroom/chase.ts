// Settling doubts by running: a doubted capacity is either cleared, or followed to a size at which it fails.
import type { Circuit } from '../../definition/circuit.ts'
import { PLAIN, only, type Inputs, type Pattern } from '../search/inputs.ts'
import { Climb, championsOf, expectedWork, nextSize, type Ladder } from '../search/ladder.ts'
import { COSTLY } from '../search/runner.ts'
import { MAX_INPUT_LANES, inputLanes } from '../search/work.ts'
import type { Capacity } from './capacities.ts'
import { starved } from './demand.ts'
import { doubtAbout, isShortAt, type Doubt } from './doubts.ts'
import type { Ledger } from './ledger.ts'
import type { Use } from './trend.ts'

/** Where no crossover is in reach, n is doubled this often, for a demand to show its law or to level off. */
const BLIND_DOUBLINGS = 5
/** The share of the chase's work that this may take, and the same for each of the smaller jobs. */
const BLIND_SHARE = 1 / 5
const SMALL_SHARE = 1 / 20
/** The champions of this many doubts are followed at once. */
const LEADERS = 3
/** A loop is starved at a size where it needs this many copies, so that one copy is clearly too few. */
const CLEARLY_STARVED = 4

export class Chase {
  private readonly circuit: Circuit
  private readonly inputs: Inputs
  private readonly ledger: Ledger
  private readonly ladder: Ladder
  /** By the key of a loop: patterns whose answer goes wrong without it. None do if nothing depends on it. */
  private readonly sensitive = new Map<string, Pattern[]>()

  constructor(circuit: Circuit, inputs: Inputs, ledger: Ledger, ladder: Ladder) {
    this.circuit = circuit
    this.inputs = inputs
    this.ledger = ledger
    this.ladder = ladder
  }

  /** Gives the doubts that are left. */
  settle(): Doubt[] {
    const { runner } = this.ledger
    const { rungs } = this.ladder
    if (rungs.length === 0) return this.doubts()
    this.runBelow(this.doubts())
    for (const doubt of this.doubts().slice(0, LEADERS)) this.runParts(doubt)
    for (const doubt of this.doubts()) this.starve(doubt)
    const [start, top, { chase }] = [runner.work, rungs.at(-1)!.n, runner.allowance]
    for (let size = nextSize(this.circuit, top); size && !runner.failed; size = nextSize(this.circuit, size)) {
      // Just past a power of two, where a capacity of that size first fails, at half the cost of the next.
      const n = this.circuit.sizes || !nextSize(this.circuit, size) ? size : size + 1
      const doubts = this.doubts()
      const left = start + chase - runner.work
      const isNear = this.isInReach(doubts, size, left)
      const room = isNear ? left : size <= top * 2 ** BLIND_DOUBLINGS ? left - (1 - BLIND_SHARE) * chase : 0
      if (doubts.length === 0 || expectedWork(rungs, n) > room || !this.runAbove(doubts, n, left)) break
    }
    for (const doubt of this.doubts().slice(0, LEADERS)) this.runParts(doubt)
    return this.doubts()
  }

  private doubts(): Doubt[] {
    const open = this.ledger.targets.filter((key) => this.sensitive.get(key)?.length !== 0)
    return open.flatMap((key) => doubtAbout(this.ledger.risks.get(key)!, this.ledger) ?? [])
  }

  private leaders(doubts: readonly Doubt[]): Pattern[] {
    const keys = doubts.map(({ risk }) => risk.capacity.key)
    return championsOf(this.ladder.rungs.at(-1)!, keys, this.inputs).slice(0, LEADERS)
  }

  /** A champion that was found late makes the demand seem to grow, so it is run at the smaller sizes too. */
  private runBelow(doubts: readonly Doubt[]): void {
    const { runner } = this.ledger
    const most = SMALL_SHARE * runner.allowance.chase
    const [leaders, end] = [this.leaders(doubts).filter(({ isFound }) => !isFound), runner.work + most]
    for (const { n } of this.ladder.rungs) {
      if (runner.work < end) new Climb(n, this.ledger, { most }).tryAll(leaders, end)
    }
  }

  /** So is a part of it: one lane in a million may be the slow one, and it is just as slow among four. */
  private runParts({ risk: { capacity }, uses }: Doubt): void {
    const { runner } = this.ledger
    const { used } = uses.at(-1)!
    const first = this.ladder.rungs.findIndex(({ best }) => best.get(capacity.key)?.score === used)
    let instance = this.ladder.rungs[first]?.best.get(capacity.key)?.instance
    for (const { n } of this.ladder.rungs.slice(0, Math.max(0, first)).reverse()) {
      instance = this.inputs.changes?.parts?.(instance, n).find((part) => {
        const scored =
          !runner.failed &&
          this.ledger.score(only('a part of a hard input', part, n), n, {
            most: runner.allowance.chase,
            isBeyond: true,
          })
        return scored && scored.ending === 'passed' && scored.scores.get(capacity.key) === used
      })
      if (!instance) return
    }
  }

  private starve({ risk: { capacity }, uses }: Doubt): void {
    const { runner } = this.ledger
    const { k } = uses.find(({ used }) => used >= CLEARLY_STARVED) ?? {}
    const rung = k && this.ladder.rungs.find(({ n }) => n >= 2 ** k)
    const found = rung && this.ledger.find(capacity.key, rung.n)
    if (!found || found.capacity.demand.of !== 'copies') return
    const most = SMALL_SHARE * runner.allowance.chase
    const how = { dag: starved(found.dag, found.capacity.demand.bank), most, isAside: true }
    const [end, failing, endings] = [runner.work + most, [] as Pattern[], new Set<string>()]
    for (const pattern of [...championsOf(rung, [capacity.key], this.inputs), ...this.inputs.patterns]) {
      if (runner.work > end || failing.length === PLAIN) break
      const { ending } = runner.run(pattern, rung.n, how)
      endings.add(ending)
      if (ending === 'failed') failing.push(pattern)
    }
    if (failing.length > 0 || (endings.has('passed') && !endings.has('blocked')))
      this.sensitive.set(capacity.key, failing)
  }

  /** Whether one of these should run out at a size that the work left can get to. */
  private isInReach(doubts: readonly Doubt[], size: number, left: number): boolean {
    const { circuit, ladder, ledger } = this
    // The sizes on the way cost as much again.
    const isAffordable = (n: number): boolean =>
      inputLanes(circuit, n) < MAX_INPUT_LANES && 2 * expectedWork(ladder.rungs, n) <= left
    for (let n = nextSize(circuit, size); n && isAffordable(n); n = nextSize(circuit, n)) size = n
    return doubts.some((doubt) => isShortAt(Math.ceil(Math.log2(size + 1)), doubt, ledger))
  }

  /** Says whether the chase can go on. */
  private runAbove(doubts: readonly Doubt[], n: number, most: number): boolean {
    const { runner } = this.ledger
    const rung = new Climb(n, this.ledger, { most, isBeyond: true })
    const blocked = rung.tryAll(this.leaders(doubts), runner.work + most)
    // Past a capacity, a champion's answer may be right by luck, or because it does not depend on what was lost.
    const full = doubts.filter(({ risk }) => isPast(risk.capacity, this.ledger.usesOf(risk.capacity.key).all))
    if (full.length > 0 || rung.passed === 0) {
      const sensitive = full.flatMap(({ risk }) => this.sensitive.get(risk.capacity.key) ?? [])
      rung.tryAll([...sensitive, ...this.inputs.patterns].slice(0, 3 * PLAIN), runner.work + most / 2, true)
    }
    if (blocked || rung.passed === 0) {
      this.ledger.forget(n)
      if (blocked && blocked !== COSTLY) this.ladder.stopped = `at n = ${n}, ${blocked}`
    } else if (!runner.failed) this.ladder.rungs.push(rung)
    return !blocked && rung.passed > 0
  }
}

/** A loop never shows a demand above its budget, so one that was full at the size before is taken to be past it. */
function isPast({ kind }: Capacity, uses: readonly Use[]): boolean {
  const [now, before = now] = uses.slice(-2).reverse()
  return now.used > now.limit || (kind === 'rounds' && before.used >= before.limit)
}
