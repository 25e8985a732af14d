import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { adder, divider, multiplier } from '../../bench/netlists.ts'
import { toAig } from '../../src/netlist/aig.ts'
import { layersOf } from '../../src/netlist/depth.ts'
import { Arena } from '../../src/netlist/engine/arena.ts'
import { Simulator, randomDigest } from '../../src/netlist/engine/engine.ts'
import { assignSlots } from '../../src/netlist/engine/program.ts'
import { depthFirst, layerTasks, layered } from '../../src/netlist/engine/schedule.ts'
import { chooseStrategy } from '../../src/netlist/engine/strategy.ts'
import { bitCount } from '../../src/netlist/netlist.ts'
import { ThreadPool } from '../../src/node/threads.ts'
import { seededRandom } from '../../src/support/random.ts'
import { countGates, evaluateGates } from '../gates.ts'
import { netlists, randomNetlist, randomPatterns } from './netlists.ts'

const STRATEGIES = [
  { split: 'patterns', kernel: 'interpreted' },
  { split: 'patterns', kernel: 'compiled' },
  { split: 'layers', kernel: 'interpreted' },
]

const plans = fc
  .tuple(fc.constantFrom(...STRATEGIES), fc.constantFrom(1, 2, 3, 16), fc.integer({ min: 1, max: 9 }))
  .map(([strategy, vectors, taskGates]) => ({ ...strategy, threads: 1, vectors, taskGates }))

function simulate(netlist, patterns, plan, capacity = patterns.length) {
  const simulator = new Simulator(toAig(netlist), capacity, plan, ThreadPool)
  const results = simulator.evaluate(Buffer.concat(patterns), patterns.length)
  simulator.close()
  return Buffer.from(results)
}

/** The digest as docs/netlists.md defines it, over the plain evaluator. */
function plainDigest(netlist, count, seed) {
  const mix = (x) => {
    x = Math.imul(x ^ (x >>> 16), 0x85ebca6b)
    x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35)
    return (x ^ (x >>> 16)) >>> 0
  }
  const random = seededRandom(seed)
  const salt = random.word()
  const inputKeys = Array.from({ length: bitCount(netlist.inputs) }, () => random.word())
  const outputKeys = Array.from(netlist.outputLiterals, () => random.word())
  let [high, low] = [0, 0]
  for (let position = 0; 32 * position < count; position++) {
    const tag = mix(position + salt)
    const words = outputKeys.map(() => 0)
    for (let bit = 0; bit < Math.min(32, count - 32 * position); bit++) {
      const pattern = inputKeys.map((key) => (mix(tag ^ key) >>> bit) & 1)
      evaluateGates(netlist, pattern).forEach((value, output) => (words[output] |= value << bit))
    }
    for (const [output, word] of words.entries()) {
      const term = mix(word ^ tag ^ outputKeys[output])
      high = (high + term) >>> 0
      low = (low + mix(term)) >>> 0
    }
  }
  return [high, low].map((half) => half.toString(16).padStart(8, '0')).join('')
}

describe('the gate engine', () => {
  const counts = fc.integer({ min: 1, max: 400 })

  it('gives the plain evaluator’s bits under every plan, batch after batch', () => {
    fc.assert(
      fc.property(netlists(400, [0, 4]), plans, counts, counts, (netlist, plan, count, capacity) => {
        const patterns = randomPatterns(netlist, count)
        const expected = Buffer.concat(patterns.map((pattern) => evaluateGates(netlist, pattern)))
        expect(simulate(netlist, patterns, plan, capacity).equals(expected)).toBe(true)
      }),
    )
  })

  it('gives the plain evaluator’s digest under every plan', () => {
    fc.assert(
      fc.property(netlists(400), plans, counts, fc.nat(), (netlist, plan, count, seed) => {
        expect(randomDigest(toAig(netlist), count, seed, plan, ThreadPool)).toBe(plainDigest(netlist, count, seed))
      }),
    )
  })

  it('has a digest that changes with any one output, the count and the seed', () => {
    const aig = toAig(adder(8))
    const digest = (outputs, count = 100, seed = 1) =>
      randomDigest({ ...aig, outputs }, count, seed, chooseStrategy(aig.gates, count, 1), ThreadPool)
    const flipped = Array.from(aig.outputs, (output, index) => digest(aig.outputs.with(index, output ^ 1)))
    const others = [digest(aig.outputs.toReversed()), digest(aig.outputs, 101), digest(aig.outputs, 100, 2)]
    expect(new Set([digest(aig.outputs), ...flipped, ...others]).size).toBe(1 + 9 + 3)
  })

  // These runs are long enough for the workers to start and take their share.
  it.each(STRATEGIES)('has one digest on any number of threads: $split, $kernel', (strategy) => {
    const aig = toAig(randomNetlist({ seed: 1, inputs: 500, gates: 20_000, outputs: 5000 }))
    const digest = (plan) => randomDigest(aig, 1_500_001, 7, { vectors: 16, taskGates: 256, ...plan }, ThreadPool)
    expect(digest({ ...strategy, threads: 3 })).toBe(digest({ ...STRATEGIES[0], threads: 1, vectors: 64 }))
  })

  it.each([
    ['adds', adder(128), 128, (a, b) => a + b],
    ['multiplies', multiplier(64), 64, (a, b) => a * b],
    ['divides', divider(32), 32, (a, b) => a / b + ((a % b) << 32n)],
  ])('%s', (_, netlist, bits, operation) => {
    const number = (digits) => BigInt(`0b${Array.from(digits).toReversed().join('')}`)
    const patterns = randomPatterns(netlist, 300)
    const results = simulate(netlist, patterns, { ...chooseStrategy(netlist.kinds.length, 300, 2), threads: 2 })
    const width = netlist.outputLiterals.length
    expect(patterns.map((_pattern, index) => number(results.subarray(index * width, (index + 1) * width)))).toEqual(
      patterns.map((pattern) => operation(number(pattern.subarray(0, bits)), number(pattern.subarray(bits)))),
    )
  })
})

describe('scheduling', () => {
  it('runs every gate once, even one that reaches no output', () => {
    fc.assert(
      fc.property(netlists(200), (netlist) => {
        const aig = toAig(netlist)
        const nodes = Int32Array.from({ length: aig.gates }, (_, gate) => 1 + aig.inputs + gate)
        expect(depthFirst(aig).order.toSorted()).toEqual(nodes)
        expect(layered(aig, 4).order.toSorted()).toEqual(nodes)
      }),
    )
  })

  it('keeps few values alive', () => {
    const aig = toAig(multiplier(64))
    expect(aig.gates).toBeGreaterThan(30_000)
    expect(assignSlots(aig, depthFirst(aig), new Arena()).slots).toBeLessThan(400)
  })

  it('never lets a task write a slot that another task of its stage uses', () => {
    let pairs = 0
    fc.assert(
      fc.property(netlists(200), (netlist) => {
        const aig = toAig(netlist)
        const schedule = layered(aig, 4)
        const { code } = assignSlots(aig, schedule, new Arena())
        const { cuts, after } = layerTasks(schedule.stages, 2)
        const words = Array.from(after, (_, task) => code.subarray(3 * cuts[task], 3 * cuts[task + 1]))
        const writes = words.map((own) => own.filter((_, index) => index % 3 === 2))
        const uses = words.map((own) => own.map((word, index) => (index % 3 === 2 ? word : word >> 1)))
        const clash = (one, other) => writes[one].some((slot) => uses[other].includes(slot))
        for (const [task, first] of after.entries()) {
          for (let other = first; other < task; other++, pairs++)
            if (clash(task, other) || clash(other, task)) return false
        }
        return true
      }),
    )
    expect(pairs).toBeGreaterThan(1000)
  })

  it('splits patterns when there are many, and layers when there are few', () => {
    expect(chooseStrategy(1e7, 1e5, 2)).toMatchObject({ threads: 2, split: 'patterns', kernel: 'interpreted' })
    expect(chooseStrategy(1e7, 100, 2)).toMatchObject({ threads: 2, split: 'layers', vectors: 1 })
    expect(chooseStrategy(1e5, 1e8, 2)).toMatchObject({ threads: 2, split: 'patterns', kernel: 'compiled' })
    expect(chooseStrategy(1000, 1000, 8).threads).toBe(1)
  })

  it('counts layers as the plain counter does', () => {
    fc.assert(
      fc.property(netlists(200, [0, 4]), (netlist) => {
        const { depth, widths } = layersOf(netlist)
        expect({ depth, gates: widths.reduce((sum, width) => sum + width, 0) }).toEqual({
          depth: countGates(netlist).depth,
          gates: countGates(netlist).gates,
        })
      }),
    )
  })
})
