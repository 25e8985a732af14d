import { vi } from 'vitest'
import { catalogue } from '../catalogue/index.ts'
import { main } from '../src/cli/main.ts'

/** Runs a command line in this process, and returns its exit code and what it printed. */
export async function polylog(...args: string[]) {
  const printed = { stdout: '', stderr: '' }
  const spies = (['stdout', 'stderr'] as const).map((stream) =>
    vi.spyOn(process[stream], 'write').mockImplementation((chunk, ...rest: unknown[]) => {
      printed[stream] += Buffer.from(chunk).toString()
      rest.find((argument) => typeof argument === 'function')?.()
      return true
    }),
  )
  try {
    const code = await main(args, catalogue)
    return { code, ...printed }
  } finally {
    for (const spy of spies) spy.mockRestore()
  }
}
