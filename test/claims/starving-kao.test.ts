import { kaoDfs } from '../../index.ts'
import { constant, logLog, testStarving } from '../verify/starving.ts'

for (const loop of ['ComputeDFSTree', 'ComputePartialTree']) {
  testStarving(kaoDfs, loop, [constant, 'log^4 n'], [logLog, 'log^4 n log log n'])
}
// Each of these stands beside another loop of its order, so the cost stays as it was.
for (const loop of ['trim', 'SubOneComputeDSG', 'SubTwoComputeDSG', 'doubling']) {
  testStarving(kaoDfs, loop, [constant, 'log^5 n'], [logLog, 'log^5 n'])
}
