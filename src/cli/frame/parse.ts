// From a command's words to its options.
import yargs from 'yargs'
import type { Catalogue } from '../../node/circuits/catalogue.ts'
import { InputError } from '../../support/index.ts'
import { print } from '../print/output.ts'
import { circuitFlags, withFlagsAsSettings } from './circuit-flags.ts'
import { optionSpelt, type NamedCommand } from './command.ts'
import { checkedWords } from './words.ts'

const MAX_HELP_WIDTH = 110

/** `words` follow the command's name. */
export async function runCommand(command: NamedCommand, words: string[], catalogue: Catalogue): Promise<number | void> {
  const { name } = command
  const seeHelp = `(see \`polylog ${name} --help\`)`
  const wantsHelp = words.includes('--help') || words.includes('-h')
  const positionals = Object.entries(command.positionals)
  const places = positionals.map(([key, { demandOption, array }]) =>
    demandOption ? `<${key}>` : `[${key}${array ? '..' : ''}]`,
  )
  const isUnknown = (word: string): boolean =>
    word.startsWith('--') && !optionSpelt(command.options, word.split('=')[0])
  const own = wantsHelp || words.some(isUnknown) ? await circuitFlags(command, words, catalogue) : {}
  const options = { ...command.options, ...own }
  const dashAt = positionals.findIndex(([, { standardInput }]) => standardInput)
  const parser = yargs()
    .scriptName('polylog')
    .locale('en')
    .version(false)
    .help('help', 'show this')
    .alias('help', 'h')
    .wrap(Math.min(process.stdout.columns || MAX_HELP_WIDTH, MAX_HELP_WIDTH))
    .strict()
    .parserConfiguration({ 'parse-positional-numbers': false, 'dot-notation': false })
    .fail((message, error) => {
      if (error && error.name !== 'YError') throw error
      const isShort = message?.startsWith('Not enough non-option arguments')
      const cause = isShort ? `expected \`polylog ${[name, ...places].join(' ')}\`` : (message ?? error.message)
      throw new InputError(`${cause} ${seeHelp}`)
    })
  // Otherwise yargs would take a file called help for the option.
  if (!wantsHelp) parser.help(false)
  let exitCode: number | void = 0
  parser.command(
    // yargs lays out the help of any command but the default one even if no one asks, which is slow.
    [wantsHelp ? name : '$0', ...places].join(' '),
    command.summary,
    (inner) => {
      for (const [key, positional] of positionals) {
        inner.positional(key, positional)
        if (positional.standardInput) inner.nargs(key, 1)
      }
      for (const [key, option] of Object.entries(options)) {
        inner.option(key, option.type === 'boolean' ? option : { ...option, nargs: 1 })
      }
      // Each on a line of its own, under a comment: in a column, a long command would wrap, and could not be pasted.
      inner.example(command.examples.flatMap(([line, purpose]): [string][] => [[`# ${purpose}`], [line]]))
      return command.epilogue ? inner.epilogue(command.epilogue) : inner
    },
    async (given) => {
      exitCode = await command.run(withFlagsAsSettings(given, Object.keys(own)), catalogue)
    },
  )
  const checked = wantsHelp ? [name, ...words] : checkedWords(words, options, seeHelp, dashAt)
  await parser.parseAsync(checked, {}, (_error, _options, help) => {
    if (help) print(help)
  })
  return exitCode
}
