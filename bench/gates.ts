// `polylog simulate` beside Berkeley ABC.
import { statSync } from 'node:fs'
import { basename, join } from 'node:path'
import type { Netlist } from '../src/netlist/netlist.ts'
import { netlistChunks, netlistFormat } from '../src/netlist/write/index.ts'
import { readNetlist } from '../src/node/files/netlist-file.ts'
import { writeFile } from '../src/node/files/write-file.ts'
import { grouped } from '../src/support/numbers.ts'
import { parseSize } from '../src/support/size.ts'
import { polylog, table, timeInTurns, timingColumns, type Contestant, type Settings, type Suite } from './harness.ts'
import { divider, multiplier } from './netlists.ts'

const ABC = 'berkeley-abc'
const EPFL = ['multiplier', 'div', 'hyp']
/** ABC simulates frames of this many 32-bit words. */
const ABC_WORDS = 256
const ABC_FRAME = 32 * ABC_WORDS

export const gates: Suite = {
  summary: 'Gate simulation on random patterns',
  options: {
    epfl: `The folder of the EPFL suite's ${EPFL.join(', ')} (.aig); by default, generated netlists`,
    patterns: 'Pattern counts, with commas between; by default 4096000,16384000',
  },
  async *run(settings) {
    const { epfl, patterns = '4096000,16384000' } = settings.options
    const files = epfl
      ? EPFL.map((name) => join(epfl, `${name}.aig`))
      : [await save(settings, 'multiplier-64.aig', multiplier(64)), await save(settings, 'divider-96.aig', divider(96))]
    for (const count of patterns.split(',')) {
      const frames = Math.ceil(Number(parseSize(count, '--patterns')) / ABC_FRAME)
      yield `${grouped(frames * ABC_FRAME)} patterns:`
      yield table(files.flatMap((file) => besideAbc(file, frames, settings)))
    }
  },
}

function besideAbc(file: string, frames: number, settings: Settings): Record<string, string>[] {
  const patterns = frames * ABC_FRAME
  const gateCount = readNetlist(file).kinds.length
  const abc: Contestant = {
    name: 'ABC',
    // Without -n, ABC ignores the number of frames; without -m and -T, it may stop early.
    command: [ABC, '-q', `read "${file}"; sim -n -m -T 100000 -F ${frames} -W ${ABC_WORDS}`],
    check: (stdout) => {
      if (!stdout.includes(`simulating ${frames} frames with ${ABC_WORDS} words`))
        throw new Error(`ABC said: ${stdout}`)
    },
  }
  const check = sameOutput()
  const ours = [1, 2].map((threads) => ({
    name: `polylog, ${threads} thread${threads > 1 ? 's' : ''}`,
    command: polylog('simulate', file, '--random', patterns, '--threads', threads),
    check,
  }))
  const timings = timeInTurns([abc, ...ours], settings)
  return timings.map((timing) => ({
    netlist: basename(file, '.aig'),
    gates: grouped(gateCount),
    program: timing.name,
    '10⁹ gates/s': ((gateCount * patterns) / timing.seconds / 1e9).toFixed(0),
    ...timingColumns(timing, timings[0]),
  }))
}

export const largeNetlist: Suite = {
  summary: 'Reading and simulating ten million gates',
  options: {},
  async *run(settings) {
    const netlist = multiplier(1120)
    const files = []
    for (const format of ['aig', 'aag', 'blif']) files.push(await save(settings, `large.${format}`, netlist))
    const check = sameOutput()
    const ours = files.map((file) => ({
      name: `polylog, ${basename(file)} (${(statSync(file).size / 1e6).toFixed(0)} MB)`,
      command: polylog('simulate', file, '--random', 128),
      check,
    }))
    const abc = { name: 'ABC, large.aig', command: [ABC, '-q', `&r "${files[0]}"; &sim -F 1 -W 4`] }
    const timings = timeInTurns([abc, ...ours], settings)
    yield `A multiplier of ${grouped(netlist.kinds.length)} gates, on 128 patterns:`
    yield table(timings.map((timing) => ({ program: timing.name, ...timingColumns(timing, timings[0]) })))
    const exports = ['aig', 'blif'].map((format) => ({
      name: `\`export planar-dfs -n 6 -o FILE.${format}\``,
      command: polylog('export', 'planar-dfs', '-n', 6, '-o', join(settings.scratch, `exported.${format}`)),
    }))
    yield 'Exporting a circuit of about as many gates:'
    yield table(timeInTurns(exports, settings).map((timing) => ({ command: timing.name, ...timingColumns(timing) })))
  },
}

async function save({ scratch }: Settings, name: string, netlist: Netlist): Promise<string> {
  await writeFile(
    join(scratch, name),
    netlistChunks(netlist, netlistFormat(name), { name: 'benchmark', description: name }),
  )
  return join(scratch, name)
}

/** Holds every run to the digest of the first. */
function sameOutput(): (stdout: string) => void {
  let first: string | undefined
  return (stdout) => {
    first ??= stdout
    if (stdout !== first) throw new Error(`two runs disagree: ${first.trim()} and ${stdout.trim()}`)
  }
}
