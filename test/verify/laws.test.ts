import { describe, expect, test } from 'vitest'
import { orderInWords } from '../../src/growth/order.ts'
import { lg } from '../../src/support/bigint.ts'
import { lawOf } from '../../src/verify/headroom/laws.ts'
import { isLevel } from '../../src/verify/headroom/level.ts'
import { gainsOn, outgrows } from '../../src/verify/headroom/outrun.ts'

/** A demand at n = 2^1 … 2^top, against a capacity. */
const usesOf = (demand, top = 14, capacity = () => 0n) =>
  Array.from({ length: top }, (_, i) => ({
    k: i + 1,
    used: Math.ceil(demand(i + 1)),
    limit: capacity(1n << BigInt(i + 1)),
  }))

test.each([
  ['a constant', () => 3, 4, true],
  ['a constant, at three sizes', () => 3, 3, false],
  ['a window that has been filled', (k) => Math.min(2 ** k, 1024), 14, true],
  ['a window that has just been filled', (k) => Math.min(2 ** k, 4096), 14, false],
  ['the greatest of more and more random words', (k) => 1e6 - 1e4 / k, 14, true],
  ['log n, slowly', (k) => k / 4, 16, false],
  ['log log n, at the end of a step', Math.log2, 16, false],
  ['log log n, up to 31 bits', Math.log2, 30, false],
  ['log log n to base 4', (k) => Math.log2(k) / 2, 16, false],
])('whether %s is level', (_, demand, top, expected) => {
  expect(isLevel(usesOf(demand, top))).toBe(expected)
})

test.each([
  ['log log n', Math.log2, 14],
  ['log log n', (k) => 2 * Math.log2(k) + 1, 30],
  ['log n', (k) => k, 5],
  ['log n', (k) => k / 3, 14],
  ['log n', (k) => Math.max(0, k - 6), 14],
  ['log² n', (k) => (k * (k + 1)) / 2, 14],
  ['n^(1/2)', (k) => 2 ** (k / 2), 14],
  ['n', (k) => 2 ** k - 3 * 2 ** (k / 2) + 3, 14],
  ['n log n', (k) => k * 2 ** k, 14],
  ['n²', (k) => 4 ** k / 2, 10],
])('the law %s is read', (law, demand, top) => {
  expect(orderInWords(lawOf(usesOf(demand, top))!.order)).toBe(law)
})

describe.each([
  ['log log n', Math.log2, [(n) => lg(lg(n))], []],
  ['log n', (k) => 1.4 * k, [(n) => 2n * lg(n), (n) => lg(n) ** 2n], [(n) => 10n ** 6n * lg(lg(n))]],
  ['log² n', (k) => k * k, [(n) => lg(n) ** 2n], [(n) => 1000n * lg(n)]],
  ['n^0.63', (k) => 2 ** (0.63 * k), [(n) => 3n ** ((lg(n) * 2n) / 5n + 1n)], [(n) => 1000n << (lg(n) / 2n)]],
  ['n', (k) => 2 ** k - 1, [(n) => n], [(n) => lg(n) ** 9n, (n) => (1000n * n) / lg(n)]],
  ['n log n', (k) => k * 2 ** k, [(n) => n * lg(n)], [(n) => 1000n * n]],
])('a demand of %s', (_, demand, enough, short) => {
  const outgrown = (capacity) => {
    const uses = usesOf(demand, 14, capacity)
    return outgrows(
      lawOf(uses)!,
      uses,
      [240, 960, 3840].map((k) => ({ k, limit: capacity(1n << BigInt(k)) })),
    )
  }
  test('outgrows the capacities of lower order, and no others', () => {
    expect([...enough, ...short].map(outgrown)).toEqual([...enough.map(() => false), ...short.map(() => true)])
  })
})

test('a demand of the same order gains on a capacity only if its slope is steeper', () => {
  const capacity = (n) => lg(n) + 20n
  expect([1, 1.05, 1.44, 2].map((slope) => gainsOn(usesOf((k) => slope * k, 14, capacity)))).toEqual([
    false,
    false,
    true,
    true,
  ])
})
