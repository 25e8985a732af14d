import { createRequire } from 'node:module'
import type { Catalogue } from '../node/circuits/catalogue.ts'
import { InputError, unknownName } from '../support/index.ts'
import { COMMAND_NAMES, loadCommand, overview } from './command-table.ts'
import { printError } from './print/error.ts'
import { print } from './print/output.ts'

/** Runs one command line, and resolves to its exit code. */
export async function main(args: readonly string[], catalogue: Catalogue): Promise<number> {
  try {
    return (await dispatch(args, catalogue)) ?? 0
  } catch (error) {
    return printError(error)
  }
}

/** Only the command that is named is loaded, and yargs only with it, so that starting up stays quick. */
async function dispatch([first = '--help', ...rest]: readonly string[], catalogue: Catalogue): Promise<number | void> {
  if (['--version', '-v', '-V'].includes(first)) return print(version())
  if (['--help', '-h', 'help'].includes(first)) {
    return rest.length > 0 && !rest[0].startsWith('-') ? dispatch([rest[0], '--help'], catalogue) : print(overview())
  }
  if (first === '--complete') return (await import('./complete.ts')).printCompletions(rest, catalogue)
  if (first.startsWith('-')) {
    if (rest.some((word) => COMMAND_NAMES.includes(word))) throw new InputError(`put the command before ${first}`)
    throw unknownName('option', first, ['--help', '--version'])
  }
  const [command, { runCommand }] = await Promise.all([loadCommand(first), import('./frame/parse.ts')])
  return runCommand(command, rest, catalogue)
}

function version(): string {
  return (createRequire(import.meta.url)('polylog-circuits/package.json') as { version: string }).version
}
