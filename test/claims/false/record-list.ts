// FALSE: lists the values that beat all before them. A random list has about ln n such records, so the buffer has
// 4 lg n + 8 places, but a rising list has n: 0, 1, 2, … loses its last from n = 29.
import { defineCircuit, lg, previous, scanMax, scanSum, scatterMin, words } from 'polylog-circuits'

export default defineCircuit({
  name: 'record-list',
  inputs: (n) => ({ x: words(n, n) }),
  build({ x }, n) {
    const before = previous(scanMax({ value: x }).prefix)
    const isRecord = before.isNone().or(x.gt(before))
    const place = scanSum({ value: isRecord.toWords() }).prefix.sub(1)
    return { records: scatterMin(4n * lg(n) + 8n, place.when(isRecord), x) }
  },
  reference({ x }) {
    const records = [x[0]]
    for (const value of x) if (value > records[records.length - 1]) records.push(value)
    return { records }
  },
  claims: ['pram.work <= n'],
})
