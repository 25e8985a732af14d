import { compactScc, outTree, type Claim } from '../../author.ts'

const THEOREM = 'Kao, Theorem 5.12: O(log⁵ n) time on n / log n processors'
const expand = [compactScc, outTree]

export const claims: readonly Claim[] = [
  { claim: 'pram.time <= log^5 n', source: THEOREM },
  {
    claim: 'pram.brent <= log^5 n',
    source: THEOREM,
    note: 'This rests on the cited work of the two subroutines, which their expansions do not reach.',
  },
  { claim: 'pram.time <= log^5 n', source: 'Kao, Theorem 5.12: its time, with neither subroutine on trust', expand },
  { claim: 'pram.work <= n log^5 n', source: 'The work that this takes: a factor log n above the theorem’s', expand },
  { claim: 'oracle.oracleDepth <= log^3 n', source: 'Kao, Figures 1 to 6: three nested loops round the subroutines' },
  { claim: 'pram.time <= log^4 n', role: 'control', source: 'Control: a bound one exponent too low' },
  {
    claim: 'pram.brent <= log^5 n',
    role: 'control',
    source: 'Control: the processor bound, which the expansion of compactScc misses',
    note:
      'Each of its O(log n) rounds ranks lists and finds components on all its lanes, for O(n log² n) work against the ' +
      'cited O(n log n). That speaks of this expansion, and not of the theorem.',
    expand,
  },
]
