// Errata in Shannon and Wan's report, each with evidence that is computed afresh.
import { cost, defineGraphCircuit, evaluate, generateGraph, log2 } from '../../author.ts'
import type { Bits, Circuit, Darts, Finding, Graph, Values, Words } from '../../author.ts'
import { borneOut } from '../shared/evidence.ts'
import { division, regionsOf } from './division.ts'
import { dualOf, type Dual } from './dual.ts'
import { allFaces } from './instances.ts'
import { budgetsOf, regionSize, sizeExponent } from './parameters.ts'
import { sep } from './separators.ts'

const M = 3
const MAX_CUTS = 50

export const findings: readonly Finding[] = [
  {
    about: 'Shannon and Wan, Theorem 3',
    statement: 'The new exponent is printed as 1/(2M) + ε(1 + 1/M). The sign should be a minus, as in Section 6.',
    witness() {
      const [printed, meant] = [1, -1].map((sign) => 1 / (2 * M) + sizeExponent(0) * (1 + sign / M))
      return borneOut(printed > 1 && meant < 1, `from ε = 1 it gives ${printed}, and with a minus ${meant.toFixed(3)}`)
    },
  },
  {
    about: 'Shannon and Wan, Corollary 1 and Section 6',
    statement: '1/(2M) + (1 − 1/M) is said to equal 1/2 + 1/(2M). It is 1 − 1/(2M), which gives the quoted 5/6.',
    witness() {
      const [left, right] = [1 / (2 * M) + (1 - 1 / M), 1 / 2 + 1 / (2 * M)].map((side) => side.toFixed(3))
      return borneOut(left !== right, `at M = 3 the two sides are ${left} and ${right}`)
    },
  },
  {
    about: 'Shannon and Wan, abstract and Theorem 4',
    statement: 'The abstract gives time O(log^(i+2) n), and Theorem 4 gives O(log^(i+1) n). The lower one holds.',
    witness() {
      const exponents = [0, 1, 2].map((level) => log2(timeAt(level, 1024n)) - log2(timeAt(level, 512n)))
      const isLower = exponents.every((exponent, level) => Math.round(exponent) === level + 1)
      const list = exponents.map((exponent) => exponent.toFixed(2)).join(', ')
      return borneOut(isLower, `from n = 2^512 to 2^1024, time at levels 0, 1, 2 grows as log n to the power ${list}`)
    },
  },
  {
    about: 'Shannon and Wan, Figure 8 and Lemma 3',
    statement:
      'Phase 2 runs until boundaries are at most 3cr^ε in the figure, and 9cr^ε in the lemma. The lemma’s ' +
      'recurrence, which counts the regions, never gets down to the figure’s threshold. The circuit uses the lemma’s.',
    witness() {
      // A cut leaves 2/3 of a boundary, and the lemma charges it cr^ε new edges, which is the unit here.
      const cutsToReach = (threshold: number): number => {
        let [boundary, cuts] = [100, 0]
        for (; boundary > threshold && cuts < MAX_CUTS; cuts++) boundary = (2 * boundary) / 3 + 1
        return cuts
      }
      const [lemma, figure] = [9, 3].map(cutsToReach)
      return borneOut(
        lemma < MAX_CUTS && figure === MAX_CUTS,
        `from 100cr^ε the recurrence is below 9cr^ε after ${lemma} cuts, and still above 3cr^ε, its limit, after ${figure}`,
      )
    },
  },
  {
    about: 'Shannon and Wan, Theorem 1',
    statement:
      'Not every region splits into two regions of at most 2/3 of its weight. ' +
      'The heavier may need a third of a face more. The balance of vertices survives.',
    witness() {
      const best = Math.min(...splitsOfStar())
      return borneOut(
        3 * best > 2 * 4,
        `every split of a triangle and its three neighbours leaves ${best} of 4 on a side`,
      )
    },
  },
  {
    about: 'Shannon and Wan, Figures 8 and 9',
    statement:
      'Phase 2 hands weights to Sep, but Improved_Separator divides by the count of faces alone, so its skeleton may ' +
      'have no balanced cycle. Making Division’s first cut by weight repairs that.',
    witness() {
      const { heavy, side } = onDelaunay(200, (dual) => {
        const heavy = unweightedRegions(dual).eq(0)
        return { heavy, side: sep(1)(dual, { ...allFaces(dual), weight: heavy.toWords() }).and(heavy) }
      })
      const [total, part] = [heavy, side].map((mask) => mask.filter(Boolean).length)
      return borneOut(
        3 * Math.min(part, total - part) >= total - 1 && total > 3,
        `with weight on just the ${total} faces of one region of a Delaunay graph (n = 200), every cycle of the ` +
          `skeleton splits it ${total} : 0; the repaired Sep_1 splits it ${part} : ${total - part}`,
      )
    },
  },
  {
    about: 'Shannon and Wan, Lemma 3 and Corollary 1',
    statement: 'Phase 1 is said to leave at most (4/3) f/r regions. A region may have only r/3 faces, so it is 3f/r.',
    witness() {
      const { region } = onDelaunay(1000, (dual) => ({ region: unweightedRegions(dual) }))
      const [f, regions] = [region.length, new Set(region).size]
      const r = Number(regionSize(BigInt(f)))
      const stated = (4 * f) / (3 * r)
      return borneOut(
        regions > stated,
        `a Delaunay graph with f = ${f} and r = ${r} ends in ${regions} regions, against ${stated.toFixed(1)}`,
      )
    },
  },
  {
    about: 'Shannon and Wan, Equation 13 and Theorem 4',
    statement:
      'Equation 13 has i ≥ K where it needs i ≤ K. With the paper’s own constants, Theorem 4’s 2√2 applies to no ' +
      'graph of a size that can be stored.',
    witness() {
      const [C, alpha] = [100, 2]
      const spareExponent = (i: number): number => ((1 - 1 / alpha) * (1 - 1 / (alpha * M)) ** i) / (2 * M)
      const [first, second] = [0, 1].map((i) => Math.log10(C) / spareExponent(i))
      const line = `n^a(i) ≥ C needs n ≥ 10^${first.toFixed(0)} at i = 0, and more, 10^${second.toFixed(1)}, at i = 1`
      return borneOut(second > first, line)
    },
  },
]

/** Some steps as a circuit of their own. It solves no problem, so it is each finding that judges its outputs. */
function onDual<Out extends Record<keyof Out, Bits | Words>>(steps: (dual: Dual) => Out): Circuit<Graph, Values<Out>> {
  const build = (darts: Darts): Out => steps(dualOf(darts))
  return defineGraphCircuit({ name: 'steps of sw-separator', graphs: 'triangulated', build, check: () => true })
}

function timeAt(level: number, logN: bigint): bigint {
  const circuit = onDual((dual) => ({ side: sep(level)(dual, allFaces(dual)) }))
  return cost(circuit, 1n << logN, { model: 'pram' }).time
}

function onDelaunay<Out extends Record<keyof Out, Bits | Words>>(n: number, steps: (dual: Dual) => Out): Values<Out> {
  return evaluate(onDual(steps), generateGraph({ family: 'delaunay', n })).result
}

/** The paper's own division: with equal weights, the repair changes nothing. */
function unweightedRegions(dual: Dual): Words {
  const whole = allFaces(dual)
  return regionsOf(dual, whole, division(dual, whole, sep(0), budgetsOf(1, dual.face.length)))
}

/** The larger side of each split of face 0 and its neighbours 1, 2 and 3 into two connected sets. */
function* splitsOfStar(): Generator<number> {
  const faces = [0, 1, 2, 3]
  for (let subset = 1; subset < 2 ** faces.length - 1; subset++) {
    const side = faces.map((face) => (subset >> face) & 1)
    // The neighbours touch only face 0, so each is joined to it or is a region by itself.
    const regions = 1 + faces.filter((face) => side[face] !== side[0]).length
    const size = side.filter(Boolean).length
    if (regions === 2) yield Math.max(size, faces.length - size)
  }
}
