import { printable } from '../../support/index.ts'

export interface Progress {
  /** Says what is going on. It is cheap to call often. */
  update(message: string): void
  /** Says so at once, before a step that cannot report from within. */
  begin(message: string): void
  /** Clears the line. */
  done(): void
}

const QUIET_MS = 300
const EVERY_MS = 100

/** One line on standard error, rewritten in place. It shows only on a terminal, and updates only once the work has taken a while. */
function startProgress(): Progress {
  const { stderr } = process
  let due = performance.now() + QUIET_MS
  let shown = false
  const begin = (message: string): void => {
    if (!stderr.isTTY) return
    shown = true
    stderr.write(`\r\x1b[K${printable(message).slice(0, (stderr.columns || 80) - 1)}`)
  }
  return {
    begin,
    update(message) {
      if (!stderr.isTTY || performance.now() < due) return
      due = performance.now() + EVERY_MS
      begin(message)
    },
    done() {
      if (shown) stderr.write('\r\x1b[K')
      shown = false
    },
  }
}

/** Shows progress during `work`, and clears it however that ends. */
export async function withProgress<T>(work: (progress: Progress) => T | Promise<T>): Promise<T> {
  const progress = startProgress()
  try {
    return await work(progress)
  } finally {
    progress.done()
  }
}

/** Names a step for as long as it runs. */
export function during<T>(message: string, step: () => T | Promise<T>): Promise<T> {
  return withProgress((progress) => {
    progress.begin(message)
    return step()
  })
}
