import { describe, expect, it } from 'vitest'
import { ThreadPool } from '../../src/node/threads.ts'

const sharedWords = (length) => new Int32Array(new SharedArrayBuffer(4 * length))

describe('ThreadPool', () => {
  it('runs tasks on all its threads at once, and hands each the job', () => {
    const [arrived, threads] = [sharedWords(1), sharedWords(3)]
    const open = (shared, thread) => (task, job) => {
      shared.threads[task] = job.base + thread
      Atomics.add(shared.arrived, 0, 1)
      Atomics.notify(shared.arrived, 0)
      for (let seen; (seen = Atomics.load(shared.arrived, 0)) < 3;) {
        if (Atomics.wait(shared.arrived, 0, seen, 60_000) === 'timed-out') throw new Error('a thread never came')
      }
    }
    const pool = new ThreadPool(3, open, { arrived, threads })
    pool.run(3, { base: 10 })
    pool.close()
    expect(threads.toSorted().join()).toBe('10,11,12')
  })

  it('finishes a stage before it starts the next, round after round', () => {
    const [finished, seen] = [sharedWords(1), sharedWords(200)]
    const open = (shared) => (task) => {
      shared.seen[task] = Atomics.load(shared.finished, 0)
      Atomics.wait(shared.finished, 0, shared.seen[task], task % 3)
      Atomics.add(shared.finished, 0, 1)
    }
    const after = seen.map((_, task) => task - (task % 5))
    const pool = new ThreadPool(3, open, { finished, seen })
    for (const round of [0, 1, 2]) {
      pool.run(200, undefined, after)
      expect(finished[0]).toBe(200 * (round + 1))
      expect(seen.every((count, task) => count >= 200 * round + after[task])).toBe(true)
    }
    pool.close()
  })

  it('reports a task that throws on a worker, and does not hang', () => {
    const open = (started, thread) => () => {
      if (thread === 0) return void Atomics.wait(started, 0, 0, 60_000)
      Atomics.store(started, 0, 1)
      Atomics.notify(started, 0)
      throw new RangeError('out of luck')
    }
    const pool = new ThreadPool(2, open, sharedWords(1))
    expect(() => pool.run(2)).toThrow('RangeError: out of luck')
    pool.close()
  })
})
