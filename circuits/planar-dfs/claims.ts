import { everyPlaneDigraph, seededFamilies, type Claim, type Effort, type Graph, type Sample } from '../../author.ts'

const THEOREM = 'Allender, Chauhan and Datta: planar DFS is in AC¹(UL∩co-UL)'

export const claims: readonly Claim[] = [
  { claim: 'oracle.depth <= log n', source: THEOREM },
  { claim: 'oracle.wires <= poly(n)', source: THEOREM },
  { claim: 'ac.depth <= log^2 n', source: 'Hence in AC², since UL∩co-UL ⊆ AC¹' },
  { claim: 'ac.wires <= poly(n)', source: 'Hence in AC², since UL∩co-UL ⊆ AC¹' },
  { claim: 'nc.depth <= log^3 n', source: 'Hence in NC³, since AC² ⊆ NC³' },
  { claim: 'nc.gates <= poly(n)', source: 'Hence in NC³, since AC² ⊆ NC³' },
  { claim: 'oracle.depth <= 1', role: 'control', source: 'Control: a bound one exponent too low' },
  {
    claim: 'oracle.depth <= log n',
    role: 'control',
    source: 'Control: a budget starved to two phases',
    options: { phases: 2 },
  },
]

export function* samples(effort: Effort, seed: number): Iterable<Sample<Graph>> {
  yield* everyPlaneDigraph({ upTo: { quick: 3, standard: 4, exhaustive: 5 }[effort] })
  const sizes = {
    quick: [7, 30, 120],
    standard: [7, 12, 30, 100, 300, 1000],
    exhaustive: [7, 12, 30, 100, 300, 1000, 10_000],
  }
  yield* seededFamilies({ sizes: sizes[effort], seed, repeats: effort === 'exhaustive' ? 10 : 1 })
}
