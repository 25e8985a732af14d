// Work that threads can share. Whoever has threads passes them in.
import { InputError } from './errors.ts'

/**
 * Called once on each thread, numbered from 0; returns the function that does one task. Workers receive it as source
 * text, so it may use only its arguments and globals. Results go through shared memory.
 */
export type OpenTasks<Shared, Job = void> = (shared: Shared, thread: number) => (task: number, job: Job) => void

/** The calling thread and some workers, which take numbered tasks as they fall free. */
export interface Pool<Job = void> {
  /**
   * Does tasks 0 … tasks − 1, and blocks until all are finished. It never waits for a worker to start.
   * Each task is handed `job`, which workers get as a structured clone, one object for the whole round.
   * `after` cuts the tasks into stages: `after[task]` is the first task of its stage, and all before that finish first.
   */
  run(tasks: number, job: Job, after?: Int32Array): void
  close(): void
}

export type PoolClass = new <Shared, Job = void>(
  threads: number,
  open: OpenTasks<Shared, Job>,
  shared: Shared,
) => Pool<Job>

export const MAX_THREADS = 256

export function requireThreads(count: number, what: string): void {
  if (count < 1 || count > MAX_THREADS) throw new InputError(`${what} must be a whole number from 1 to ${MAX_THREADS}`)
}
