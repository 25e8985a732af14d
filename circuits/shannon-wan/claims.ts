import type { Claim, Experiment } from '../../author.ts'
import { measureLength, type LengthBound } from './length.ts'
import { sizeConstant, sizeExponent } from './parameters.ts'
import type { CycleCircuit } from './problem.ts'

type CycleClaim = Claim | Experiment<CycleCircuit>

function lengthClaim(bound: LengthBound, rest: Pick<Experiment, 'source' | 'role' | 'note' | 'options'>): CycleClaim {
  const run: Experiment<CycleCircuit>['run'] = ({ circuit, options, ...inputs }) =>
    measureLength(circuit, options, bound, inputs)
  return { model: 'output', measure: 'cycle length', bound: bound.text, run, ...rest }
}

const logPower = (power: number): string => ['1', 'log n'][power] ?? `log^${power} n`

/** n^s(i), which is n^(1/2 + α^i/2) for α = 2/3. */
const powerAt = (level: number): string => `n^(${3 ** level + 2 ** level}/${2 * 3 ** level})`

/** With the constant of Corollary 1. */
function bareLength(level: number): LengthBound {
  return { text: `2√2 ${powerAt(level)}`, at: (n) => 2 * Math.SQRT2 * n ** sizeExponent(level) }
}

/** Section 6's bound allows any length at sizes that can be run, so from level 2 on that of level 1 must hold too. */
function lengthAt(level: number): LengthBound {
  if (level === 0) return { text: 'n', at: (n) => n }
  const first = bareLength(1)
  if (level === 1) return first
  const growth = Math.round(sizeConstant(level) / sizeConstant(1))
  return {
    text: `2√2 min(${powerAt(1)}, ${growth} ${powerAt(level)})`,
    at: (n) => Math.min(first.at(n), sizeConstant(level) * n ** sizeExponent(level)),
    stricter: bareLength(level),
  }
}

const NO_BETTER =
  'Below about 10¹² vertices phase 2 never cuts, and levels 2 and 3 guarantee no more than level 1. The second term ' +
  'is the paper’s bound, which allows any length at these sizes, so the runs test only the first.'

const LENGTHS = [
  {
    source: 'Shannon and Wan, Section 6: the basis, Sep_0',
    note: 'Every simple cycle meets this bound. The bipyramid shows that Sep_0 meets no better one.',
  },
  { source: 'Shannon and Wan, Corollary 1', note: 'The bound is below n from 513 vertices on.' },
  { source: 'Shannon and Wan, Section 6: Sep_i finds O(n^s(i)) vertices', note: NO_BETTER },
]

const LOGARITHMIC_SUBROUTINES =
  'Components, spanning forests, list ranking and sorting each take O(log n) time on n CRCW processors. ' +
  'With components at log² n, only the abstract’s bound would hold.'

const control = lengthClaim(lengthAt(1), {
  role: 'control',
  source: 'Control: Sep_0 held to the bound of Sep_1',
  options: { level: 0 },
})

/** At the paper's threshold, phase 2 is counted but no graph that can be run gets to it. */
function withPhase2(level: number): Claim {
  return {
    claim: `pram.time <= ${logPower(level + 1)}`,
    source: 'Theorem 4, with a threshold so low that phase 2 runs',
    assumptions: [LOGARITHMIC_SUBROUTINES],
    options: { level, threshold: 1 },
  }
}

function claimsAt(level: number): CycleClaim[] {
  const options = { level }
  const theorem4 = { assumptions: [LOGARITHMIC_SUBROUTINES], options }
  return [
    { claim: `pram.time <= ${logPower(level + 2)}`, source: 'Shannon and Wan, abstract', options },
    { claim: `pram.time <= ${logPower(level + 1)}`, source: 'Shannon and Wan, Theorem 4', ...theorem4 },
    { claim: `pram.brent <= ${logPower(level + 1)}`, source: 'Theorem 4: that time on n processors', ...theorem4 },
    { claim: 'pram.work <= n polylog(n)', source: 'Shannon and Wan, abstract: n processors', options },
    lengthClaim(lengthAt(level), { ...LENGTHS[Math.min(level, 2)], options }),
    { claim: `pram.time <= ${logPower(level)}`, role: 'control', source: 'Control: one exponent too low', options },
    ...(level === 0 ? [control] : []),
  ]
}

export const swClaims = [...[0, 1, 2, 3].flatMap(claimsAt), ...[2, 3].map(withPhase2)]

/** 2√(2BE) + 2B, for B = 3 and E = 3n − 6. */
const MILLER_LENGTH: LengthBound = { text: '6√(2n − 4) + 6', at: (n) => 6 * Math.sqrt(2 * n - 4) + 6 }
const MILLER = 'Miller’s separator, as Shannon and Wan cite it'

export const millerClaims: CycleClaim[] = [
  { claim: 'oracle.depth <= log n', source: 'One query for distances, and a binary search over the levels' },
  { claim: 'oracle.wires <= poly(n)', source: 'Hence in AC¹(UL∩co-UL), by Thierauf and Wagner' },
  { claim: 'pram.time <= log^2 n', source: MILLER },
  lengthClaim(MILLER_LENGTH, {
    source: `${MILLER}: O(√n) vertices`,
    note: 'The constant is that of the steps as built. Miller’s own is 2√2.',
  }),
  {
    claim: 'pram.work <= n polylog(n)',
    role: 'control',
    source: 'Control: distances by matrix products on all faces, which is the cost that Sep_i avoids',
  },
  lengthClaim(
    { text: '2∛n', at: (n) => 2 * Math.cbrt(n) },
    {
      role: 'control',
      source: 'Control: an exponent too low for planar graphs',
    },
  ),
]
