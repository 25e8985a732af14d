import { quoted } from '../../../support/index.ts'
import { firstParallel } from '../../edges.ts'
import type { Digraph } from '../../types.ts'

export type Refuse = (why: string) => never

/** Refuses a graph with a name that the format would not give back as it is. */
export function refuseNames({ names }: Digraph, unfit: RegExp, refuse: Refuse): void {
  const name = names.find((name) => unfit.test(name))
  if (name !== undefined) refuse(`the name ${quoted(name)}; JSON holds any name`)
}

/** For formats that only number their vertices: the names must say no more than the order does. */
export function requireNumbered({ names }: Digraph, refuse: Refuse): void {
  const first = names[0] === '1' ? 1 : 0
  const name = names.find((name, v) => name !== String(first + v))
  if (name !== undefined) refuse(`the name ${quoted(name)}: it numbers the vertices in order`)
}

/** Whether the arcs come as undirected edges do: each straight after its reverse. */
export function isUndirected({ tails, heads }: Digraph): boolean {
  return tails.length > 0 && tails.length % 2 === 0 && tails.every((tail, arc) => tail === heads[arc ^ 1])
}

/** The ends of each arc, or of each edge of a graph that `isUndirected`. */
export function* links({ tails, heads }: Digraph, undirected = false): Generator<[number, number]> {
  for (let arc = 0; arc < tails.length; arc += undirected ? 2 : 1) yield [tails[arc], heads[arc]]
}

export function hasRepeats({ names, tails, heads }: Digraph): boolean {
  return firstParallel({ n: names.length, tails, heads }, true).some((first, arc) => first !== arc)
}
