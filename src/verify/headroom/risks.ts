// The capacities that could run out: those that the static bounds do not keep safe at large n.
import { TooManyBanks } from '../../language/builder.ts'
import { log2, orError } from '../../support/index.ts'
import type { Variant } from '../plan.ts'
import { capacitiesOf, type Capacity } from './capacities.ts'
import { conesOf } from './cone.ts'
import type { Limit } from './level.ts'
import { watchedMember, type WatchedMember } from './watched.ts'

/** Each is about four times the last, so that even log log n gains 2 from one to the next. */
const FAR_SCALES = [2, 4, 8, 15, 60, 240, 960, 3840]
/** Two gains, to compare with each other. */
const FAR_SIZES = 3

export interface Risk {
  readonly capacity: Capacity
  readonly far: readonly Limit[]
  /** Whether it is the same at all the far sizes. */
  readonly isFixed: boolean
}

/** Whether it is fixed, and so large that few samples, or none, come near it. */
export function isLarge({ isFixed, capacity }: Risk): boolean {
  return isFixed && capacity.limit >= 63n
}

/** The three largest members that can be watched, smallest first, or none. */
export function farMembers(variant: Variant): WatchedMember[] {
  const members: WatchedMember[] = []
  for (const k of variant.circuit.scales ?? FAR_SCALES) {
    const member = orError(() => watchedMember(variant, 1n << BigInt(k)))
    // A longer text might fill the memory before it makes a bank.
    if (member instanceof TooManyBanks) break
    if (!(member instanceof Error)) members.push(member)
  }
  return members.length < FAR_SIZES ? [] : members.slice(-FAR_SIZES)
}

export function memberIfAny(variant: Variant, n: bigint): WatchedMember | undefined {
  const member = orError(() => watchedMember(variant, n))
  return member instanceof Error ? undefined : member
}

export function capacitiesByKey(
  member: WatchedMember,
  isFar: boolean,
  isTraced = (_key: string): boolean => false,
): Map<string, Capacity> {
  return new Map([...capacitiesOf(member, isFar), ...conesOf(member.dag, isTraced)].map((each) => [each.key, each]))
}

export function risksIn(members: readonly WatchedMember[]): Map<string, Risk> {
  const bySize = members.map((member, k) => capacitiesByKey(member, k === members.length - 1))
  const risks = new Map<string, Risk>()
  for (const [key, capacity] of bySize.at(-1) ?? []) {
    const own = bySize.flatMap((capacities) => capacities.get(key) ?? [])
    if (own.length < members.length || own.every(({ ceiling, limit }) => ceiling !== undefined && ceiling <= limit))
      continue
    const isFixed = own.every(({ limit }) => limit === capacity.limit)
    const far = own.map(({ limit }, k) => ({ k: log2(members[k].n), limit }))
    if (isFixed || !capacity.onlyIfFixed) risks.set(key, { capacity, far, isFixed })
  }
  return risks
}
