// From two paths to one, and from one to a cycle: the separators of a strong graph (section 4.2).
import { check, indices, mark, module, outTree, probe, scatterMin, swapPairs, type Words } from '../../author.ts'
import { climb } from '../../oracles/routines/index.ts'
import { twoPaths } from '../shared/two-paths.ts'
import { checkPath, greatestIn, joined, reversed } from './paths.ts'
import { bridge, checkSeparator, trim, type StrongGraphs } from './trim.ts'

/** Theorem 4.3, by the proof of Theorem A.2. The cycle may be a single vertex. */
export const cycleSeparator = module('cycle-separator', (graphs: StrongGraphs): Words => {
  const { label } = graphs
  const [first, second] = twoPathSeparator(graphs)
  const prefix = trim(graphs, mergeTwoPaths(graphs, first, second), false)
  const suffix = trim(graphs, reversed(label, prefix.path), false)
  const path = reversed(label, suffix.path)
  const back = bridge(graphs, prefix.heavy.or(suffix.heavy), suffix.path.eq(0), path.eq(0))
  const cycle = joined(label, path, back)
  checkCycle(graphs, cycle)
  return cycle
})

/** Lemma 4.1: two paths from the root of a spanning tree, less what the second shares with the first. */
const twoPathSeparator = module('two-path-separator', (graphs: StrongGraphs): [Words, Words] => {
  const { darts, label } = graphs
  const { dart, tail, next, arc } = darts
  const n = label.length
  const vertex = indices(n)
  const { parent } = outTree({ root: label.eq(vertex), tail, next, arc })
  const head = swapPairs(tail)
  const treeDart = scatterMin(n, head.when(parent.at(head).eq(tail)), dart)
  const { onFirst, onSecond } = twoPaths(darts, { part: label, treeDart })
  checkSeparator('Lemma 4.1: the two paths leave no heavy component', graphs, onFirst.or(onSecond))

  const { depth } = climb(vertex, parent)
  const branch = depth.when(onSecond.and(onFirst.not()))
  return [depth.when(onFirst), branch.sub(scatterMin(n, label, branch).at(label))]
})

/** Figure 1 and Lemma 4.2: a prefix of the first path, a bridge, and a suffix of the second. */
const mergeTwoPaths = module('MergeTwoPaths', (graphs: StrongGraphs, first: Words, second: Words): Words => {
  const { darts, label } = graphs
  const prefix = trim(graphs, first, second.isSome())
  const suffix = trim(graphs, reversed(label, second), prefix.path.isSome())
  const ending = reversed(label, suffix.path)

  // If either is empty, the other separates by itself.
  const needsBoth = greatestIn(label, prefix.path).isSome().and(greatestIn(label, ending).isSome())
  const within = prefix.heavy.or(suffix.heavy).and(needsBoth)
  const middle = bridge(graphs, within, reversed(label, prefix.path).eq(0), ending.eq(0))
  const path = joined(label, joined(label, prefix.path, middle), ending)

  probe('bridged paths', middle.eq(0))
  checkPath('Lemma 4.2: the merged path is simple and directed', darts, label, path)
  checkSeparator('Lemma 4.2: the merged path leaves no heavy component', graphs, path.isSome())
  return path
})

const checkCycle = module('check-cycle', (graphs: StrongGraphs, cycle: Words): void => {
  const { darts, label } = graphs
  const isLast = reversed(label, cycle).eq(0)
  const closes = mark(label.length, darts.tail.when(darts.arc.and(swapPairs(cycle.eq(0).at(darts.tail)))))
  checkPath('Theorem 4.3: the cycle is simple and directed', darts, label, cycle)
  check('Theorem 4.3: an arc closes the cycle', isLast.implies(closes.or(cycle.eq(0))))
  checkSeparator('Theorem 4.3: the cycle leaves no heavy component', graphs, cycle.isSome())
})
