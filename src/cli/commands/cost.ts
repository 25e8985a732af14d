import { breakdown, type ModuleCost } from '../../cost/breakdown.ts'
import { brentTime, count, oraclesUsed } from '../../cost/count.ts'
import { measuresIn, type Model } from '../../cost/models.ts'
import { build, withDefaults } from '../../definition/build.ts'
import { subcircuitOf } from '../../language/subcircuit.ts'
import { loadCircuit } from '../../node/circuits/catalogue.ts'
import { InputError, formatCount, formatSize, parseSize } from '../../support/index.ts'
import { deepestChild, factorsOf, type Factor } from '../../verify/factors.ts'
import { defineCommand } from '../frame/command.ts'
import { CIRCUIT, SET, optionsFrom } from '../options/circuit.ts'
import { MODEL, measureLabel, modelFrom } from '../options/model.ts'
import { JSON_OUTPUT } from '../options/output.ts'
import { decimals, print, printJson, table } from '../print/output.ts'
import { during } from '../print/progress.ts'

export default defineCommand({
  examples: [
    ['polylog cost planar-dfs -n 2^256', 'exact counts for a circuit too large to exist'],
    ['polylog cost kao-dfs -n 1e6 --model pram', 'time and work, loop by loop'],
  ],
  positionals: CIRCUIT,
  options: {
    n: { type: 'string', demandOption: true, describe: 'the size, such as 1000, 1e6 or 2^64' },
    ...MODEL,
    ...SET,
    module: { type: 'string', describe: 'count only the module with this path' },
    nesting: { type: 'number', describe: 'show modules this deep', defaultDescription: 'as fits' },
    processors: { type: 'string', describe: 'for --model pram: the time on this many processors' },
    growth: {
      type: 'boolean',
      describe: 'say how each loop round the deepest module grows with n',
      defaultDescription: 'with --model pram',
    },
    ...JSON_OUTPUT,
  },

  async run(argv, catalogue) {
    const circuit = await loadCircuit(argv.circuit, catalogue)
    const n = parseSize(argv.n, '-n')
    const { model } = await modelFrom(argv, catalogue)
    if (argv.processors !== undefined && model.name !== 'pram')
      throw new InputError('--processors goes with --model pram')
    if (argv.nesting !== undefined && !(argv.nesting >= 0))
      throw new InputError('--nesting: expected a number, at least 0')
    const options = withDefaults(circuit, optionsFrom(argv))
    const { dag, total, whole } = await during(`building and counting ${circuit.name}`, () => {
      const dag = subcircuitOf(build(circuit, n, options, { keepSites: false }), argv.module ?? '')
      return { dag, total: count(dag, model), whole: breakdown(dag, model) }
    })
    const processors =
      argv.processors === undefined ? circuit.processors?.count(n) : parseSize(argv.processors, '--processors')
    const brent = model.name === 'pram' && processors ? { processors, brent: brentTime(total, processors) } : undefined

    if (argv.json) {
      const modules = whole.children.map((child) => moduleJson(child, model, argv.nesting ?? Infinity))
      const figures = decimals({ ...measuresIn(model, total), ...brent })
      return printJson({
        version: 1,
        circuit: circuit.name,
        n: `${n}`,
        options,
        model: model.name,
        ...figures,
        modules,
      })
    }
    print(`${circuit.name}, n = ${formatSize(n)}, model ${model.name}: ${model.summary}\n`)
    print(moduleTable(whole, model, argv.nesting))
    print('\nA loop’s row (× its budget) covers all its copies; the rows inside it cover one.')
    if (argv.growth ?? model.name === 'pram') printFactors(factorsOf(circuit, options, model, whole), model)
    if (brent) {
      const which = argv.processors === undefined ? ` (${circuit.processors!.text})` : ''
      print(
        `On ${formatCount(brent.processors)} processors${which}, by Brent’s rule: time ${formatCount(brent.brent)}.`,
      )
    }
    if (model.name !== 'pram') return
    for (const { name, pram } of oraclesUsed(dag, model)) print(`Charged for ${name}: ${pram!.source}.`)
  },
})

function moduleJson(
  { name, path, budget, oracle, copies, tally, children }: ModuleCost,
  model: Model,
  nesting: number,
): object {
  const modules = nesting > 1 ? children.map((child) => moduleJson(child, model, nesting - 1)) : []
  const counts = decimals({ copies, ...measuresIn(model, tally) })
  return { name, path, budget: budget?.toString(), oracle: oracle?.name, ...counts, modules }
}

function printFactors(factors: readonly Factor[], model: Model): void {
  if (factors.length === 0) return
  const [depth] = Object.keys(model.measures)
  const rows = factors.map(({ module, figure, growth }, level) => {
    return [`${'  '.repeat(level + 1)}${module.name}`, module.budget ? 'copies' : depth, formatCount(figure), growth]
  })
  print(`\nThe factors of the ${depth}, down the deepest modules, and how each grows with n:\n${table(rows, 'llr')}\n`)
}

const ROWS_THAT_FIT = 70

function moduleTable(whole: ModuleCost, model: Model, nesting: number | undefined): string {
  const measures = Object.keys(model.measures).filter((measure) => measure !== 'oracleCalls')
  const rows = shownModules(whole, nesting).map(([{ name, budget, tally }, level]) => {
    const figures = measuresIn(model, tally)
    const label = `${'  '.repeat(level)}${level ? name : name || 'whole circuit'}${budget ? ` ×${formatCount(budget)}` : ''}`
    return [label, ...measures.map((measure) => formatCount(figures[measure]))]
  })
  return table([['module', ...measures.map(measureLabel)], ...rows], 'lrrrrr')
}

/** The modules down to a nesting. By default that is as deep as fits, and goes on down the deepest child of each. */
function shownModules(whole: ModuleCost, nesting: number | undefined): [ModuleCost, number][] {
  const list = (module: ModuleCost, level: number, limit: number, onSpine: boolean): [ModuleCost, number][] => {
    const spine = deepestChild(module)
    const children = level < limit || onSpine ? module.children : []
    return [[module, level], ...children.flatMap((child) => list(child, level + 1, limit, onSpine && child === spine))]
  }
  if (nesting !== undefined) return list(whole, 0, nesting, false)
  let limit = 1
  while (limit < ROWS_THAT_FIT && list(whole, 0, limit + 1, true).length <= ROWS_THAT_FIT) limit++
  return list(whole, 0, limit, true)
}
