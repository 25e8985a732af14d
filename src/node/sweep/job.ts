// Tasks on worker threads. Each thread loads the circuits again and makes the same plan, so a task is just a number.
import { on } from 'node:events'
import { Worker } from 'node:worker_threads'
import { CheckFailure, InputError } from '../../support/index.ts'
import type { TaskResult } from '../../verify/perform.ts'
import type { VerifyRequest } from '../../verify/select.ts'
import type { Batch } from './graph-batches.ts'

export interface JobSetup {
  /** The URL of the module that exports `catalogue`. */
  readonly catalogue: string
  readonly names: readonly string[]
  readonly request: VerifyRequest
  readonly batches?: number
}

export interface Assignment {
  readonly task: number
  readonly batch?: Batch
}

/** An error's class does not survive the trip between threads. */
export type Reply = { readonly found: TaskResult } | { readonly input: string } | { readonly check: string }

export class Job {
  private readonly worker: Worker
  private readonly replies: AsyncIterator<unknown[]>

  constructor(setup: JobSetup) {
    const fromSource = import.meta.url.endsWith('.ts')
    const entry = new URL(fromSource ? './worker.ts' : './worker.js', import.meta.url)
    // In a checkout the thread needs a TypeScript loader of its own. The installed package never does.
    // Only the loader's ES module can register itself, and `require.resolve` finds the CommonJS one beside it.
    const bootstrap = `
      const loader = require('node:module').createRequire(${JSON.stringify(entry.href)}).resolve('tsx/esm/api')
      import(require('node:url').pathToFileURL(loader.replace(/cjs$/, 'mjs')))
        .then((tsx) => (tsx.register(), import(${JSON.stringify(entry.href)})))`
    this.worker = new Worker(fromSource ? bootstrap : entry, { eval: fromSource, execArgv: [], workerData: setup })
    this.replies = on(this.worker, 'message', { close: ['exit'] })
  }

  async perform(assignment: Assignment): Promise<TaskResult> {
    this.worker.postMessage(assignment)
    const next = await this.replies.next().catch((error: NodeJS.ErrnoException) => {
      throw error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? new InputError('a job ran out of memory') : error
    })
    if (next.done) throw new InputError('a job exited before its work was done')
    const reply = next.value[0] as Reply
    if ('found' in reply) return reply.found
    throw 'input' in reply ? new InputError(reply.input) : new CheckFailure(reply.check)
  }

  async close(): Promise<void> {
    await this.worker.terminate()
  }
}
