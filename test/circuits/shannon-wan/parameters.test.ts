import { expect, test } from 'vitest'
import { swSeparator } from '../../../circuits/shannon-wan/index.ts'
import { budgetsOf, regionSize, roomFor } from '../../../circuits/shannon-wan/parameters.ts'
import { count } from '../../../src/cost/count.ts'
import { MODELS } from '../../../src/cost/models.ts'
import { build } from '../../../src/definition/build.ts'

const facesOf = (n: bigint) => 2n * n - 4n

test('r is ⌈n^(2/3)⌉, exactly', () => {
  expect([3n, 100n, 1000n, 1001n, 10_000n].map((n) => regionSize(facesOf(n)))).toEqual([3n, 22n, 100n, 101n, 465n])
  expect(regionSize(facesOf(2n ** 3000n))).toBe(2n ** 2000n)
  expect(regionSize(facesOf(2n ** 3000n + 1n))).toBe(2n ** 2000n + 1n)
})

test('phase 1 has rounds enough for the worst cuts of every smaller instance', () => {
  let needed = 0n
  const short: bigint[] = []
  for (let k = 2n; k <= 20_000n; k++) {
    let rounds = 1n
    for (let size = k - 1n, r = regionSize(k); size > r; size = (2n * size + 1n) / 3n) rounds++
    if (rounds > needed) needed = rounds
    if (k % 2n === 0n && budgetsOf(1, k).phase1 < needed) short.push(k)
  }
  expect(short).toEqual([])
})

test('phase 2 never wakes at level 1, and wakes near 4.5 × 10¹² vertices at level 2 and 2.5 × 10¹⁸ at level 3', () => {
  const isAwake = (level: number, n: number) => budgetsOf(level, facesOf(BigInt(n))).phase2 > 0n
  expect([isAwake(1, 1e300), isAwake(2, 4.4e12), isAwake(3, 2.4e18)]).toEqual([false, false, false])
  expect([isAwake(2, 4.6e12), isAwake(3, 2.6e18)]).toEqual([true, true])
})

test('phase 2 has rounds enough, if each cut is within a ninth of the threshold', () => {
  for (const level of [2, 3]) {
    for (let n = 10n ** 19n; n < 10n ** 300n; n *= 10n ** 7n) {
      const budgets = budgetsOf(level, facesOf(n))
      const r = Number(regionSize(facesOf(n)))
      let boundary = r + 2
      for (let round = 0; round < budgets.phase2; round++) boundary = (2 * boundary + 2) / 3 + budgets.threshold(r) / 9
      expect(boundary).toBeLessThanOrEqual(budgets.threshold(r))
    }
  }
})

test.each([undefined, 1])(
  'the skeletons have room however the faces fall into instances, at threshold %s',
  (factor) => {
    for (const faces of [2n, 10n, 996n, 10n ** 6n, 2n ** 256n]) {
      const budgets = budgetsOf(2, faces, factor)
      const room = roomFor(budgets, faces)
      for (let k = faces; k >= 2n; k = (k * 9n) / 10n) {
        const bound = (budgets.density * k) / regionSize(k) + 2n
        const regions = bound < k ? bound : k
        const fits = [
          regions <= room.regions,
          regions ** 2n * faces <= room.cells * k,
          regions ** 3n * faces <= room.triples * k,
        ]
        expect(fits).toEqual([true, true, true])
      }
    }
  },
)

test.each([0, 1, 2, 3])('work at level %d stays within n log^(i+1) n where phase 2 is awake', (level) => {
  const [lower, higher] = [256n, 512n].map((k) => {
    const dag = build(swSeparator, 2n ** k, { level }, { keepSites: false })
    return count(dag, MODELS.pram).gates >> k
  })
  expect(Math.log2(Number(higher) / Number(lower))).toBeLessThan(level + 1.05)
})
