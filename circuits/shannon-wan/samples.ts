// The graphs on which the separators are checked.
import { everyTriangulation, seededFamilies, type Effort, type Graph, type Sample } from '../../author.ts'

/** For each effort: the small triangulations, and the sizes of the seeded families. */
type Schedule = Record<Effort, { upTo: number; numberings: number; sizes: readonly number[]; repeats?: number }>

const EXHAUSTIVE = { upTo: 8, numberings: 12, repeats: 3 }

const FAST: Schedule = {
  quick: { upTo: 6, numberings: 1, sizes: [30] },
  standard: { upTo: 8, numberings: 2, sizes: [12, 30, 100, 1000] },
  exhaustive: { ...EXHAUSTIVE, sizes: [12, 30, 100, 300, 1000, 10_000] },
}

/** From level 2 on, a run takes several times as long with each level. */
const SLOW: Schedule = {
  quick: { upTo: 5, numberings: 1, sizes: [20] },
  standard: { upTo: 8, numberings: 1, sizes: [30, 200] },
  exhaustive: { ...EXHAUSTIVE, sizes: [12, 30, 100, 300, 1000] },
}

export function* samples(effort: Effort, seed: number, { level = 0 }: { level?: number }): Iterable<Sample<Graph>> {
  const { upTo, numberings, sizes, repeats } = (level < 2 ? FAST : SLOW)[effort]
  // The spanning forests go by the numbers of the edges, so each numbering is a case of its own.
  yield* everyTriangulation({ upTo, numberings, seed })
  yield* seededFamilies({ sizes, seed, repeats, orientations: ['random'] })
}
