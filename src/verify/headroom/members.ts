// Members built so that a bank can be told again at another n: by its place in the circuit's text.
import { build } from '../../definition/build.ts'
import type { Bank, Dag } from '../../language/dag.ts'
import { currentSite } from '../../language/mistake.ts'
import { usersLine } from '../../support/index.ts'
import type { Variant } from '../plan.ts'

/** A larger text takes seconds to watch, at every size. */
export const MAX_WATCHED_BANKS = 12_000

export interface WatchedMember {
  readonly n: bigint
  readonly dag: Dag
  /** The same for the banks that one call makes, in any round of a `for` and at any n. */
  placeOf(bank: Bank): string
}

export function watchedMember({ circuit, options }: Variant, n: bigint): WatchedMember {
  // All but `currentSite` itself, with which every site starts.
  const outside = new Set(framesOf(currentSite()).slice(1))
  const dag = build(circuit, n, options, { watched: true, maxBanks: MAX_WATCHED_BANKS })
  const placeOf = (bank: Bank): string => {
    const calls = new Set<string>()
    // Stopping at the first repeat makes the levels of a recursion alike.
    for (const frame of framesOf(bank.site)) {
      if (outside.has(frame) || calls.has(frame)) break
      calls.add(frame)
    }
    return [moduleOf(bank), ...calls].join('\n')
  }
  return { n, dag, placeOf }
}

function framesOf(site?: Error): string[] {
  return site?.stack?.split('\n').filter((line) => /:\d/.test(line)) ?? []
}

/** Its module's path, without the numbers of calls and the levels of a recursion. */
export function moduleOf({ module }: Bank): string {
  return [...new Set(module.path.replace(/#\d+/g, '').split('/'))].join('/')
}

/** `file:line` in a user's circuit, and otherwise the module. */
export function whereIs(bank: Bank): string {
  return usersLine(bank.site) ?? (bank.module.path ? `module ${moduleOf(bank)}` : 'the top module')
}
