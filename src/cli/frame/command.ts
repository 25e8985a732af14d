// A subcommand, as data. Parsing, `--help` and completion all read this one declaration.
import type { ArgumentsCamelCase, InferredOptionTypes, Options } from 'yargs'
import type { Catalogue } from '../../node/circuits/catalogue.ts'

/** An option or a positional, in yargs's terms. A number is a whole one, and any option but a switch takes one value. */
export interface Parameter extends Pick<Options, 'alias' | 'array' | 'choices' | 'conflicts' | 'default' | 'group'> {
  readonly type?: 'string' | 'number' | 'boolean'
  readonly describe: string
  readonly defaultDescription?: string
  readonly demandOption?: true
  /** For a positional: whether it may be `-`. */
  readonly standardInput?: true
  /** What to offer in a shell, in place of the names of files. */
  readonly complete?: (catalogue: Catalogue) => readonly string[]
}

export type ParameterTable = Readonly<Record<string, Parameter>>

/** Among the completions, this asks the shell to add the names of files. */
export const FILES = ':files'

export type Given<Declared extends ParameterTable> = ArgumentsCamelCase<InferredOptionTypes<Declared>>

/** Each lives in `commands/`, and is loaded only when it is named. */
export interface Command<
  Positionals extends ParameterTable = ParameterTable,
  Flags extends ParameterTable = ParameterTable,
> {
  readonly examples: readonly (readonly [line: string, purpose: string])[]
  readonly positionals: Positionals
  readonly options: Flags
  readonly epilogue?: string
  /** Resolves to the exit code, 0 by default. */
  run(given: Given<Positionals & Flags>, catalogue: Catalogue): Promise<number | void>
}

export type NamedCommand = Command & { readonly name: string; readonly summary: string }

export function defineCommand<const Positionals extends ParameterTable, const Flags extends ParameterTable>(
  command: Command<Positionals, Flags>,
): Command {
  return command as unknown as Command
}

/** As they are typed, such as `--jobs` and `-j`. */
export function flagsOf([name, { alias = [] }]: [string, Parameter]): string[] {
  return [name, alias].flat().map((each) => (each.length === 1 ? `-${each}` : `--${each}`))
}

export function optionSpelt(options: ParameterTable, typed: string): Parameter | undefined {
  return Object.entries(options).find((option) => flagsOf(option).includes(typed))?.[1]
}
