import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { acdDfs } from '../../../circuits/acd/acd-dfs.ts'
import { acdSeparator } from '../../../circuits/acd/acd-separator.ts'
import { Drawing, graphOf } from '../../../circuits/acd/fixtures.ts'
import { count } from '../../../src/cost/count.ts'
import { MODELS } from '../../../src/cost/models.ts'
import { build } from '../../../src/definition/build.ts'
import { Refusal, execute } from '../../../src/definition/execute.ts'
import { graphInstance } from '../../../src/definition/graph-instance.ts'
import { everyPlaneDigraph } from '../../../src/definition/graph-samples.ts'
import { LaneLimitError } from '../../../src/evaluate/evaluate.ts'
import { shrinkSteps } from '../../../src/language/index.ts'
import { generateGraph } from '../../../src/library/graph.ts'
import { expectNoShortcutShows } from '../../agree.ts'
import { embedded } from '../../embedded.ts'
import { polylog } from '../../run-cli.ts'
import { shuffledGraphs, terrains } from './graphs.ts'

const twoWay = (family: string, n: number) => graphInstance(generateGraph({ family, n, orientation: 'both' }))

describe('acd-dfs', () => {
  it('searches every plane digraph on up to three vertices', () => {
    for (const sample of everyPlaneDigraph({ upTo: 3 })) {
      const { result, n } = execute(acdDfs, embedded(sample), { strict: true })
      expect(1 + result.tree.length + result.unreached.length).toBe(n)
    }
  })

  it('searches random graphs, with every lemma checked at every level', () => {
    const property = fc.property(fc.oneof(terrains(8, 16), shuffledGraphs([8, 16])), (instance) => {
      const { lemmas, n } = execute(acdDfs, instance, { strict: true })
      const levels = Number(shrinkSteps(BigInt(n), 11n, 12n))
      expect(lemmas.get('Lemma 43: some petal gives a separator')?.checked).toBe(levels)
    })
    fc.assert(property, { numRuns: 60 })
  })

  it('finds meshes in many parts at once', () => {
    // The path goes round the red cycle and leaves the wheel whole, with the two vertices that hang on its rim.
    const drawing = new Drawing()
    drawing.at('r', 30, 0)
    const rim = Array.from({ length: 36 }, (_, k) => drawing.at(`v${k}`, 10, 10 * k))
    const red = Array.from({ length: 5 }, (_, k) => drawing.at(`c${k}`, 100, 20 - 10 * k))
    drawing.at('hub', 0, 0)
    for (let k = 0; k < 36; k += 2) drawing.path(rim[k + 1], 'hub', rim[k], rim[k + 1])
    for (let k = 0; k < 36; k += 2) drawing.path(rim[k], rim.at(k - 1)!)
    for (const k of [0, 18]) drawing.cycle(rim[k], drawing.at(`leaf${k}`, 20, 10 * k))
    drawing.cycle(...red)
    drawing.path('r', 'leaf0')
    drawing.path('r', 'c0')
    const { probes, result } = execute(acdDfs, graphInstance(drawing.graph()), { strict: true })
    expect(probes.get('case virtual, flower')?.most).toBe(2)
    expect(result.unreached).toEqual([])
  })

  it('tries the arcs of a component in the preorder of its entry', () => {
    // The path takes x ⇄ y. The component a ⇄ b is entered at a, so a → c comes before b → d, which is listed first.
    const { tree } = execute(acdDfs, graphInstance(graphOf('r>x x>y y>x r>a b>d b>a a>b b>c c>d a>c'))).result
    expect(tree.join(' ')).toBe('r,x x,y r,a a,c c,d a,b')
  })

  it('gives the same tree with every lane filled', () => {
    expectNoShortcutShows(build(acdDfs, 3), acdDfs.problem.encode(graphInstance(graphOf('r>a a>b b>a r>b'))))
  })

  it('gains the same depth with each level', () => {
    const [first, second, third] = [8n, 16n, 32n].map((n) => ({
      levels: shrinkSteps(n, 11n, 12n),
      depth: count(build(acdDfs, n, {}, { keepSites: false }), MODELS.oracle).oracleDepth,
    }))
    expect((third.depth - second.depth) * (second.levels - first.levels)).toBe(
      (second.depth - first.depth) * (third.levels - second.levels),
    )
  })

  it('prepares a tree for every root of every component', () => {
    expect(execute(acdDfs, twoWay('path', 16), { probes: true }).probes.get('parts')?.total).toBe(458)
  })

  it('points to planar-dfs when the lanes, the graph or the circuit are too large', async () => {
    const crowded = () => execute(acdDfs, twoWay('path', 16), { maxLanes: 2000 })
    expect(crowded).toThrow(LaneLimitError)
    expect(crowded).toThrow(/live lanes.*use planar-dfs/)
    expect(() => execute(acdDfs, twoWay('grid', 5000))).toThrow(Refusal)
    const { code, stderr } = await polylog('cost', 'acd-dfs', '-n', '2^256')
    expect(code).toBe(2)
    expect(stderr).toMatch(/^[^\n]*up to 2\^32; use planar-dfs[^\n]*\n$/)
  })
})

describe('the findings', () => {
  const findings = [acdSeparator, acdDfs].flatMap((circuit) =>
    circuit.findings.map((finding) => ({ finding, circuit })),
  )
  it.each(findings)('have a witness for $finding.about', ({ finding, circuit }) => {
    expect(finding.witness(circuit)).toMatch(/^[^\n]+$/)
  })
})
