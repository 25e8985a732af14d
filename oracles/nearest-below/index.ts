import { words } from '../../src/language/index.ts'
import { defineOracle, type OracleGate } from '../../src/language/oracle.ts'
import { requireSameLength } from '../shared/arcs.ts'
import type { Direction, NearestAnswer, NearestQuery } from './contract.ts'
import { expandNearest } from './expand.ts'
import { search } from './solve.ts'

function nearestBelow(direction: Direction): OracleGate<NearestQuery, NearestAnswer> {
  return defineOracle<NearestQuery, NearestAnswer>({
    name: `${direction}Below`,
    form: { of: 'nearestBelow', variant: direction },
    gives: `the nearest ${direction} lane whose value is below a threshold`,
    class: 'AC⁰',
    source: 'first-order definable with comparison',
    answer({ value, from, threshold }) {
      requireSameLength(from, threshold)
      return { index: words(from.length, value.length - 1n) }
    },
    expand: (query) => expandNearest(direction, query),
    solve: (query, space) => ({ index: search(direction, query, space) }),
  })
}

export const earlierBelow = nearestBelow('earlier')
export const laterBelow = nearestBelow('later')
