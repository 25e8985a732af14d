// Times whole processes. Contestants take turns within one run, so that a noisy minute falls on all of them alike.
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const GNU_TIME = '/usr/bin/time'

/** The compiled CLI. */
export const CLI = process.env.POLYLOG_CLI ?? fileURLToPath(new URL('../dist/bin/polylog.js', import.meta.url))

export interface Settings {
  readonly rounds: number
  /** A folder that is removed after the run. */
  readonly scratch: string
  /** The values of the suites' own options. */
  readonly options: Readonly<Record<string, string | undefined>>
}

export interface Suite {
  readonly summary: string
  /** Each option's name, and what it is for. */
  readonly options: Readonly<Record<string, string>>
  /** Yields Markdown, block by block. */
  run(settings: Settings): AsyncIterable<string>
}

export interface Contestant {
  readonly name: string
  readonly command: readonly string[]
  /** Throws unless the standard output shows that the work was done. */
  readonly check?: (stdout: string) => void
}

/** Medians over the rounds. */
export interface Timing {
  readonly name: string
  readonly seconds: number
  /** User and system time, over all threads. */
  readonly cpuSeconds: number
  readonly peakMegabytes: number
}

export function polylog(...args: (string | number)[]): string[] {
  return [process.execPath, CLI, ...args.map(String)]
}

export function timeInTurns(contestants: readonly Contestant[], { rounds, scratch }: Settings): Timing[] {
  const samples = contestants.map((): Timing[] => [])
  for (let round = 1; round <= rounds; round++) {
    for (const [index, contestant] of contestants.entries()) {
      samples[index].push(timeOnce(contestant, join(scratch, 'usage')))
      process.stderr.write(`round ${round}: ${contestant.name}: ${samples[index][round - 1].seconds.toFixed(2)} s\n`)
    }
  }
  return samples.map((own) => ({
    name: own[0].name,
    seconds: median(own.map((sample) => sample.seconds)),
    cpuSeconds: median(own.map((sample) => sample.cpuSeconds)),
    peakMegabytes: median(own.map((sample) => sample.peakMegabytes)),
  }))
}

function timeOnce({ name, command, check }: Contestant, usageFile: string): Timing {
  const start = performance.now()
  const { error, status, stdout, stderr } = spawnSync(GNU_TIME, ['-o', usageFile, '-f', '%U %S %M', ...command], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  })
  const seconds = (performance.now() - start) / 1000
  if (error) throw new Error(`cannot run ${name} under GNU time (Debian package "time"): ${error.message}`)
  if (status !== 0) throw new Error(`${command.join(' ')} exited with ${status}: ${stderr.trim()}`)
  check?.(stdout)
  const [user, system, kibibytes] = readFileSync(usageFile, 'utf8').split(' ').map(Number)
  return { name, seconds, cpuSeconds: user + system, peakMegabytes: (kibibytes * 1024) / 1e6 }
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

/** The columns that every table has. With a peer, also how many times faster than it a contestant is. */
export function timingColumns(timing: Timing, peer?: Timing): Record<string, string> {
  return {
    'wall (s)': timing.seconds.toFixed(2),
    'CPU (s)': timing.cpuSeconds.toFixed(2),
    'peak (MB)': timing.peakMegabytes.toFixed(0),
    ...(peer && { 'speed-up': `${(peer.seconds / timing.seconds).toFixed(1)}×` }),
  }
}

/** A Markdown table, with the first row's keys as its head. Columns of numbers are set to the right. */
export function table(rows: readonly Record<string, string>[]): string {
  const columns = Object.keys(rows[0])
  const rule = columns.map((column) => (rows.every((row) => /^\d/.test(row[column])) ? '---:' : '---'))
  const lines = [columns, rule, ...rows.map((row) => columns.map((column) => row[column].replaceAll('|', '\\|')))]
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}
