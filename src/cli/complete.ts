// What the completion scripts ask for, as `polylog --complete WORD…`.
import type { Catalogue } from '../node/circuits/catalogue.ts'
import { COMMAND_NAMES, loadCommand } from './command-table.ts'
import { circuitFlags } from './frame/circuit-flags.ts'
import { FILES, flagsOf, optionSpelt, type Parameter } from './frame/command.ts'
import { print } from './print/output.ts'

/** Prints the candidates for the last word, one on a line. */
export async function printCompletions(words: readonly string[], catalogue: Catalogue): Promise<void> {
  const [before, typed] = [words.slice(0, -1), words.at(-1) ?? '']
  for (const candidate of await candidates(before, typed, catalogue)) {
    if (candidate === FILES || candidate.startsWith(typed)) print(candidate)
  }
}

async function candidates([name, ...rest]: string[], typed: string, catalogue: Catalogue): Promise<readonly string[]> {
  if (name === undefined || name === 'help') return typed.startsWith('-') ? ['--help', '--version'] : COMMAND_NAMES
  if (!COMMAND_NAMES.includes(name)) return []
  const command = await loadCommand(name)
  // No word is passed, since pressing Tab must not run a user's file.
  const options = { ...command.options, ...(await circuitFlags(command, [], catalogue)) }
  const takingValue = (word = ''): Parameter | undefined =>
    [optionSpelt(options, word)].find((option) => option?.type !== 'boolean')
  const valuesOf = ({ choices, complete }: Parameter): readonly string[] =>
    choices?.map(String) ?? complete?.(catalogue) ?? [FILES]

  const option = takingValue(rest.at(-1))
  if (option) return valuesOf(option)
  if (typed.startsWith('-')) return ['--help', '-h', ...Object.entries(options).flatMap(flagsOf)]
  const place = rest.filter((word, k) => !/^-./.test(word) && !takingValue(rest[k - 1])).length
  const positionals = Object.values(command.positionals)
  const positional = positionals[place] ?? positionals.find(({ array }) => array)
  return positional ? valuesOf(positional) : []
}
