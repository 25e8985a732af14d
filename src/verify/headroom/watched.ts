// Members built so that a bank can be told again at another n: by its place in the circuit's text.
import { build } from '../../definition/build.ts'
import type { Bank, Dag } from '../../language/dag.ts'
import { currentSite } from '../../language/mistake.ts'
import { usersLine } from '../../support/index.ts'
import type { Variant } from '../plan.ts'

/** A larger text takes seconds to watch, at every size. */
const MAX_WATCHED_BANKS = 12_000

export interface WatchedMember {
  readonly n: bigint
  readonly dag: Dag
  /** The same for the banks that one call makes, in any round of a `for` and at any n. */
  placeOf(bank: Bank): number
  /** `file:line` in a user's circuit, and otherwise the module. */
  whereIs(bank: Bank): string
}

/** Places are numbered, since their stacks would make long keys. */
const numbers = new WeakMap<Variant['circuit'], Map<string, number>>()

export function watchedMember({ circuit, options }: Variant, n: bigint): WatchedMember {
  // All but `currentSite` itself, with which every site starts.
  const outside = new Set(framesOf(currentSite()).slice(1))
  const dag = build(circuit, n, options, { watched: true, maxBanks: MAX_WATCHED_BANKS })
  const callsOf = (bank: Bank): string[] => framesOf(bank.site).filter((frame) => !outside.has(frame))
  const known = numbers.get(circuit) ?? new Map<string, number>()
  numbers.set(circuit, known)
  const placeOf = (bank: Bank): number => {
    const place = [moduleOf(bank), ...untilRecursion(callsOf(bank))].join('\n')
    return known.get(place) ?? known.set(place, known.size).size - 1
  }
  const whereIs = (bank: Bank): string =>
    usersLine(callsOf(bank).join('\n')) ?? (bank.module.path ? `module ${moduleOf(bank)}` : 'the top module')
  return { n, dag, placeOf, whereIs }
}

function framesOf(site?: Error): string[] {
  return site?.stack?.split('\n').filter((line) => /:\d/.test(line)) ?? []
}

/** The calls up to where some of them repeat at once, so that the levels of a recursion look alike. */
function untilRecursion(calls: readonly string[]): readonly string[] {
  for (let end = 1; end < calls.length; end++) {
    const start = calls.lastIndexOf(calls[end], end - 1)
    if (start >= 0 && calls.slice(start, end).every((call, k) => call === calls[end + k])) return calls.slice(0, end)
  }
  return calls
}

/** Its module's path, without the numbers of calls and the levels of a recursion. */
export function moduleOf({ module }: Bank): string {
  return [...new Set(module.path.replace(/#\d+/g, '').split('/'))].join('/')
}
