// Counts whose growth is known, against bounds on either side of it. No verdict here may be wrong.
import { describe, expect, test } from 'vitest'
import { lg, log2, shrinkSteps } from '../../src/support/bigint.ts'
import { depthOf, exp2, leftOver, levels, ofK, ones, padded, power } from './counts.ts'

interface Expected {
  /** True bounds that are supported, and false ones that are refuted. */
  supports?: string[]
  refutes?: string[]
  /** True bounds and false ones that the counts need not decide. */
  true?: string[]
  false?: string[]
  scales?: number[]
}
type Row = [string, (n: bigint) => bigint, Expected]

const lgLg = (n) => lg(lg(n))
const sqrtLog = ofK(Math.sqrt)
const logStar = (x) => (x <= 100n ? 1n : 1n + logStar(lg(x)))

const PADDING: Row[] = [
  ...[2n, 3n, 5n, 7n, 9n, 10n, 12n, 17n, 100n, 1025n, 2n ** 32n + 1n, 2n ** 61n].map((base): Row => [
    `n padded to a power of ${base}`,
    (n) => padded(n, base),
    { supports: ['n', 'n log log n', 'n log n', 'poly(n)'], refutes: ['n / log log n', 'n^0.99', 'polylog(n)'] },
  ]),
  ['padded, times log n', (n) => padded(n, 9n) * levels(n, 9n), { supports: ['n log n'], refutes: ['n log log n'] }],
  ['padded, times log log n', (n) => padded(n, 12n) * lgLg(n), { supports: ['n log log n'], refutes: ['n'] }],
  ['padded and cubed', (n) => padded(n, 7n) ** 3n * (lg(n) + 20n), { supports: ['n^3 log n'], refutes: ['n^3'] }],
  ['padded to 5 · 11^j', (n) => 5n * padded((n + 4n) / 5n, 11n), { supports: ['n'], refutes: ['n / log n'] }],
  ['padded to a power of log n', (n) => padded(n, lg(n)), { supports: ['n log n'], refutes: ['n log log n'] }],
  ['padded to 2^(2^j)', (n) => 1n << padded(lg(n), 2n), { supports: ['n^2', 'poly(n)'], refutes: ['n^1.1', 'n^1.9'] }],
  ['padded to 2^(3^j)', (n) => 1n << padded(lg(n), 3n), { true: ['n^3', 'poly(n)'], false: ['n^2.9'] }],
  [
    'padded, at small scales',
    (n) => padded(n, 5n),
    { scales: [8, 16, 32, 64], supports: ['n'], refutes: ['polylog(n)'] },
  ],
  ['padded, at tiny scales', (n) => padded(n, 16n), { scales: [4, 8, 16, 32], true: ['n'], false: ['polylog(n)'] }],
  ...[
    [8n, 3n],
    [10n, 3n],
    [5n, 10n],
    [10n, 13n],
  ].map(([first, second]): Row => [
    `padded to a power of ${first}, and then of ${second}`,
    (n) => padded(padded(n, first), second),
    { supports: ['n^2', 'n polylog(n)', 'poly(n)'], refutes: ['sqrt n'], true: ['n'], false: ['n / log n'] },
  ]),
]

const OTHER_SIZES: Row[] = [
  ...[2n, 3n, 10n].map((base): Row => [
    `what is left over from a power of ${base}`,
    (n) => leftOver(n, base) + lg(n),
    { supports: ['n'], refutes: ['log n', 'n / log n', 'polylog(n)'] },
  ]),
  ['what is left over from groups of 7', (n) => (n % 7n) + 1n, { supports: ['1'] }],
  ['log n for odd n', (n) => (n % 2n ? lg(n) : 1n), { supports: ['log n'], refutes: ['1', 'log log n'] }],
  ['log log n for odd n', (n) => n * (n % 2n ? lgLg(n) + 30n : 30n), { supports: ['n log log n'], refutes: ['n'] }],
  ['log n for twice an odd n', (n) => (n % 4n === 2n ? lg(n) : 1n), { refutes: ['1'] }],
  ['twice as much for odd n', (n) => lg(n) * (1n + (n % 2n)), { supports: ['log n'], refutes: ['1'] }],
  ['the ones of n', ones, { supports: ['log n'], refutes: ['1', 'log log n'] }],
  ['the zeros at the end of n', (n) => lg(n & -n) + 1n, { supports: ['log n'], refutes: ['1', 'log log n'] }],
]

const REAL_EXPONENTS: Row[] = [
  [
    'Strassen',
    (n) => 7n * 7n ** lg(n) - 6n * 4n ** lg(n),
    { supports: ['n^2.81', 'n^2.8074'], refutes: ['n^2.807', 'n^2 polylog(n)'] },
  ],
  ['Karatsuba', (n) => 3n ** lg(n), { supports: ['n^1.585', 'n^2'], refutes: ['n^1.58', 'n^1.5', 'n polylog(n)'] }],
  [
    'Karatsuba, at small scales',
    (n) => 3n ** lg(n),
    { scales: [15, 30, 60, 120], supports: ['n^1.585'], refutes: ['n^1.58'] },
  ],
  ['Toom–Cook', (n) => 5n ** levels(n, 3n), { supports: ['n^1.465'], refutes: ['n^1.464', 'n polylog(n)'] }],
  ['Strassen, times log n', (n) => 7n ** lg(n) * lg(n), { supports: ['n^2.808'], refutes: ['n^2.807 log n'] }],
  [
    'n^0.73 log² n',
    (n) => power(n, 0.73) * (lg(n) + 7n) ** 2n,
    { supports: ['n^0.73 log^2 n', 'n^0.73 polylog(n)'], refutes: ['n^0.73 log n'] },
  ],
  [
    'n^0.73 log log n',
    (n) => power(n, 0.73) * lgLg(n),
    { supports: ['n^0.73 log log n', 'n^0.74'], refutes: ['n^0.73', 'n^0.72'] },
  ],
  ['n^(1/7), rounded up', (n) => 1n << ((lg(n) + 6n) / 7n), { supports: ['n^(1/7)'], refutes: ['n^(1/7) / log n'] }],
]

const SLOW: Row[] = [
  [
    'log n / log log n',
    (n) => levels(n, lg(n)),
    { supports: ['log n / log log n', 'log n'], refutes: ['log n / (log log n)^2'], false: ['log^0.9 n'] },
  ],
  [
    'n / log log n',
    (n) => n / (lgLg(n) + 4n),
    { supports: ['n / log log n'], refutes: ['n / (log log n)^2'], false: ['n / log^0.1 n'] },
  ],
  ['n / (log log n)²', (n) => n / lgLg(n) ** 2n, { supports: ['n / (log log n)^2', 'n'], false: ['n / log^0.2 n'] }],
  ['√log n', sqrtLog, { supports: ['sqrt log n', 'log n'], refutes: ['log^0.4 n', 'log log n'] }],
  [
    'log^0.63 n',
    ofK((k) => 20 * k ** 0.63),
    { supports: ['log^0.63 n', 'log n'], refutes: ['log log n'], false: ['log^0.61 n'] },
  ],
  ['log^0.86 n', ofK((k) => 20 * k ** 0.86), { supports: ['log^0.86 n', 'log n'], true: ['log n / (log log n)^2'] }],
  ['log^1.05 n', ofK((k) => k ** 1.05), { supports: ['log^2 n'], refutes: ['log n'], false: ['log n log log n'] }],
  [
    '(log log n)²',
    (n) => lgLg(n) * (lgLg(n) + 3n),
    { supports: ['(log log n)^2', 'log^0.1 n'], refutes: ['log log n'] },
  ],
  ['(log log n + 10)²', (n) => (lgLg(n) + 10n) ** 2n, { supports: ['(log log n)^2'], false: ['log log n'] }],
  [
    '(log log n)³',
    (n) => (lgLg(n) + 2n) ** 3n,
    { supports: ['log n'], refutes: ['log log n'], false: ['(log log n)^2'] },
  ],
  [
    'log n (log log n)²',
    (n) => shrinkSteps(n, 2n, 3n) * lgLg(n) ** 2n,
    { supports: ['log n (log log n)^2'], refutes: ['log n log log n'] },
  ],
  ['log* n', logStar, { supports: ['log log n'], false: ['1'] }],
  ['log n log* n', (n) => (lg(n) + 5n) * logStar(n), { supports: ['log^2 n'], false: ['log n'] }],
  ['n^(log* n)', (n) => n ** logStar(n), { supports: ['n^(log n)'], false: ['poly(n)'] }],
  ['⌊log n / 14⌋', (n) => lg(n) / 14n, { supports: ['log n'] }],
  ['log n, up to 100', (n) => (lg(n) < 100n ? lg(n) : 100n), { supports: ['1'] }],
]

const FAST: Row[] = [
  ...[0.5, 1].map((c): Row => [
    `2^(${c} √log n)`,
    (n) => exp2(c * Math.sqrt(log2(n))),
    { true: ['n^0.001', 'poly(n)'], false: ['polylog(n)', 'log^9 n'] },
  ]),
  [
    'n² / 2^√log n',
    (n) => (n * n) >> sqrtLog(n),
    { supports: ['poly(n)'], true: ['n^2'], false: ['n^1.99', 'n^1.999'] },
  ],
  ['(log n)^(log log n)', (n) => exp2(Math.log2(log2(n)) ** 2), { true: ['n^0.001'], false: ['polylog(n)'] }],
  ['n^(log log n)', (n) => n ** lgLg(n), { refutes: ['poly(n)'], true: ['n^(log n)'] }],
  [
    '2^√n',
    (n) => exp2(Math.sqrt(Number(n))),
    { scales: [4, 8, 16, 32], refutes: ['poly(n)'], false: ['quasipoly(n)', 'n^(log n)'] },
  ],
]

const HARD_TO_READ: Row[] = [
  //ROWS
]

describe.each([...PADDING, ...OTHER_SIZES, ...REAL_EXPONENTS, ...SLOW, ...FAST, ...HARD_TO_READ])(
  '%s',
  (_, budget, expected) => {
    const judge = depthOf(budget, expected.scales)
    for (const bound of expected.supports ?? []) {
      test(`is within ${bound}`, () => expect(judge(bound).verdict).toBe('supported'))
    }
    for (const bound of expected.refutes ?? []) {
      test(`exceeds ${bound}`, () => expect(judge(bound).verdict).toBe('refuted'))
    }
    for (const bound of expected.true ?? []) {
      test(`is not said to exceed ${bound}`, () => expect(judge(bound).verdict).not.toBe('refuted'))
    }
    for (const bound of expected.false ?? []) {
      test(`is not said to be within ${bound}`, () => expect(judge(bound).verdict).not.toBe('supported'))
    }
  },
)
