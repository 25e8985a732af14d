// `polylog run`, from a file to a checked answer, and the commands that only count and draw.
import { basename, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { GraphRecipe } from '../src/graph/families/families.ts'
import { generateGraph } from '../src/library/graph.ts'
import { writeGraph } from '../src/node/files/graph-file.ts'
import { median, polylog, table, timeInTurns, timingColumns } from './harness.ts'
import type { Contestant, Settings, Suite } from './harness.ts'

const PEER = fileURLToPath(new URL('networkx_dfs.py', import.meta.url))

export const dfs: Suite = {
  summary: 'planar-dfs beside networkx',
  options: {
    python: 'A Python that has networkx; by default /usr/bin/python3',
    road: 'A large road graph to run as well',
  },
  async *run(settings) {
    const { python = '/usr/bin/python3', road } = settings.options
    const small = await saved(settings, { family: 'delaunay', n: 100_000 })
    const reached = new Set<number>()
    const searching: number[] = []
    const networkx: Contestant = {
      name: 'networkx',
      command: [python, PEER, small, '0'],
      check(stdout) {
        const printed = JSON.parse(stdout) as { reached: number; seconds: number }
        reached.add(printed.reached)
        searching.push(printed.seconds)
      },
    }
    const ours = (name: string, file: string, ...more: string[]): Contestant => ({
      name,
      command: polylog('run', 'planar-dfs', file, '--json', ...more),
      check: file === small ? (stdout) => reached.add(resultOf(stdout).tree!.length + 1) : undefined,
    })
    const large = await saved(settings, { family: 'delaunay', n: 1_000_000 })
    const [peer, one, two, ...others] = timeInTurns(
      [
        networkx,
        ours('polylog', small, '--root', '0'),
        ours('polylog, 2 threads', small, '--root', '0', '--threads', '2'),
        ours('Delaunay, 1,000,000', large, '--root', '0'),
        ours('Delaunay, 1,000,000, 2 threads', large, '--root', '0', '--threads', '2'),
        ours('path, 1,000,000', await saved(settings, { family: 'path', n: 1_000_000, orientation: 'both' })),
        ours('star, 1,000,000', await saved(settings, { family: 'star', n: 1_000_000, orientation: 'both' })),
        ...(road ? [ours(basename(road), road)] : []),
      ],
      settings,
    )
    if (reached.size !== 1)
      throw new Error(`the searches reached different numbers of vertices: ${[...reached].join()}`)
    yield 'A Delaunay digraph of 100,000 vertices:'
    yield table([peer, one, two].map((timing) => ({ program: timing.name, ...timingColumns(timing, peer) })))
    const alone = median(searching)
    yield `Without starting and reading, networkx takes ${alone.toFixed(2)} s: ${(alone / one.seconds).toFixed(1)} times polylog's whole run.`
    yield table(
      others.map((timing) => ({
        graph: timing.name,
        ...timingColumns(timing),
        'time, against 100,000': `${(timing.seconds / one.seconds).toFixed(1)}×`,
        'memory, against 100,000': `${(timing.peakMegabytes / one.peakMegabytes).toFixed(1)}×`,
      })),
    )
  },
}

const CIRCUITS = [
  ['planar-dfs'],
  ['kao-dfs'],
  ['miller-separator'],
  ...['0', '1', '2', '3'].map((level) => ['sw-separator', '--level', level]),
]

export const circuits: Suite = {
  summary: 'The circuits on strongly connected Delaunay digraphs',
  options: {},
  async *run(settings) {
    const rows: Record<string, string>[] = []
    for (const n of [10_000, 100_000]) {
      const file = await saved(settings, { family: 'delaunay', n, orientation: 'strong' })
      const cycles: (number | undefined)[] = []
      const contestants = CIRCUITS.map(([name, ...options], k): Contestant => ({
        name: [name, ...options].join(' '),
        command: polylog('run', name, file, '--json', ...options),
        check: (stdout) => void (cycles[k] = resultOf(stdout).cycle?.length),
      }))
      timeInTurns(contestants, settings).forEach((timing, k) => {
        const cycle = cycles[k] ? `${cycles[k]} = ${(cycles[k] / Math.sqrt(n)).toFixed(1)} √n` : ''
        rows.push({ circuit: timing.name, n: n.toLocaleString('en'), ...timingColumns(timing), cycle })
      })
    }
    yield table(rows)
  },
}

export const startUp: Suite = {
  summary: 'Starting up',
  options: {},
  async *run(settings) {
    const file = await saved(settings, { family: 'delaunay', n: 10, orientation: 'strong' })
    const contestants = [
      { name: 'Node alone', command: [process.execPath, '--eval', ''] },
      { name: '`--help`', command: polylog('--help') },
      { name: '`run --help`', command: polylog('run', '--help') },
      ...['planar-dfs', 'miller-separator', 'sw-separator', 'acd-separator', 'kao-dfs'].map((name) => ({
        name: `\`run ${name}\`, 10 vertices`,
        command: polylog('run', name, file),
      })),
    ]
    const timings = timeInTurns(contestants, { ...settings, rounds: 3 * settings.rounds })
    yield table(timings.map((timing) => ({ command: timing.name, ...timingColumns(timing) })))
  },
}

export const pictures: Suite = {
  summary: 'Counting and drawing',
  options: {},
  async *run(settings) {
    const output = ['-o', join(settings.scratch, 'picture.png')]
    const commands = [
      ['cost', 'planar-dfs', '-n', '2^256'],
      ['render', 'planar-dfs', '-n', '2^256'],
      ['render', 'kao-dfs', '-n', '2^256', '--view', 'banks'],
      ['render', 'sw-separator', '--level', '3', '-n', '2^256'],
      ['render', 'acd-dfs', '-n', '2^16', '--view', 'gates', '--model', 'nc'],
    ]
    const contestants = commands.map((words) => ({
      name: `\`${words.join(' ')}\``,
      command: polylog(...words, ...(words[0] === 'render' ? output : [])),
    }))
    yield table(
      timeInTurns(contestants, settings).map((timing) => ({ command: timing.name, ...timingColumns(timing) })),
    )
  },
}

function resultOf(stdout: string): { tree?: unknown[]; cycle?: unknown[] } {
  return (JSON.parse(stdout) as { result: object }).result
}

async function saved({ scratch }: Settings, recipe: GraphRecipe): Promise<string> {
  const file = join(scratch, `${Object.values(recipe).join('-')}.edges`)
  await writeGraph(generateGraph(recipe), file)
  return file
}
