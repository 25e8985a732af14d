import * as library from '../../index.ts'
import { loadCircuitFile } from '../../src/node/circuits/load-file.ts'
import { constant, logLog, testStarving } from './starving.ts'

const { lg, planarDfs } = library
const example = (name) => loadCircuitFile(`examples/${name}.ts`, library)

testStarving(await example('prefix-sums'), 'doubling', [constant, '1'], [logLog, 'log log n'])
testStarving(await example('list-ranking'), 'jump', [constant, '1'], [logLog, 'log log n'])
testStarving(await example('transitive-closure'), 'doubling', [constant, '1'], [logLog, 'log log n'])
testStarving(await example('bitonic-sort'), 'compare', [() => 300n, '1'], [(n) => 20n * lg(n), 'log n'])
testStarving(await example('reachable'), 'step', [() => 10n ** 6n, '1'], [(n) => (100n * n) / lg(n + 1n), 'n / log n'])
testStarving(planarDfs, 'phase', [constant, '1'], [logLog, 'log log n'], 'oracle.depth')
