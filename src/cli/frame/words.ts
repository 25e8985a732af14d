// Refuses the words of a command line that yargs would misread in silence, or would refuse obscurely.
import { InputError, nearest, unknownName } from '../../support/index.ts'
import { flagsOf, optionSpelt, type Parameter, type ParameterTable } from './command.ts'

const FLAG = /^--[^=]+|^-[a-z]+/i

/**
 * The words to give to yargs, which would make a list of a repeated option, and drop a stray `-`.
 * `dashAt` is the place of the argument that may be standard input, or −1.
 */
export function checkedWords(
  given: readonly string[],
  options: ParameterTable,
  seeHelp: string,
  dashAt: number,
): string[] {
  const words = withoutSeparator(given)
  const seen = new Set<Parameter>()
  let place = 0
  for (let at = 0; at < words.length; at++) {
    const word = words[at]
    if (word === '') throw new InputError(`an argument is empty ${seeHelp}`)
    const typed = FLAG.exec(word)?.[0]
    if (typed === undefined) {
      if (word === '-' && place !== dashAt) throw new InputError(`standard input (-) is not read there ${seeHelp}`)
      place++
      continue
    }
    const flag = flagSpelt(typed, options, seeHelp)
    if (flag.type !== 'boolean' && !flag.array && seen.has(flag))
      throw new InputError(`${typed} may be given only once`)
    seen.add(flag)
    if (word !== typed) checkValue(flag, typed, word.slice(typed.length).replace(/^=/, ''))
    else if (flag.type !== 'boolean') checkValue(flag, typed, valueAfter(typed, words[++at]))
  }
  return words
}

/** yargs would drop whatever follows `--`. */
function withoutSeparator(words: readonly string[]): string[] {
  const at = words.indexOf('--')
  if (at < 0) return [...words]
  const dashed = words.slice(at + 1).find((word) => /^-./.test(word))
  if (dashed) throw new InputError(`put options before --; if ${dashed} is a file, write ./${dashed}`)
  return words.filter((_, k) => k !== at)
}

function flagSpelt(typed: string, options: ParameterTable, seeHelp: string): Parameter {
  const negated = optionSpelt(options, typed.replace(/^--no-/, '--'))
  const flag =
    optionSpelt(options, typed.replace(/^-(-.)$/, '$1')) ?? (negated?.type === 'boolean' ? negated : undefined)
  if (flag) return flag
  const long = Object.entries(options).flatMap((option) => flagsOf(option).filter((spelling) => spelling.length > 2))
  const guess = nearest(
    typed.replace(/^--?/, ''),
    long.map((spelling) => spelling.slice(2)),
  )
  throw new InputError(`unknown option ${typed}${guess ? `; did you mean --${guess}?` : ` ${seeHelp}`}`)
}

function valueAfter(typed: string, next: string | undefined): string {
  if (next === undefined) throw new InputError(`${typed} needs a value`)
  if (FLAG.test(next)) throw new InputError(`${typed} needs a value; if that is ${next}, write ${typed}=${next}`)
  return next
}

/** yargs reads `--json=yes` as false, and a blank number as 0. */
function checkValue({ type, choices }: Parameter, typed: string, value: string): void {
  if (type === 'boolean' && value !== 'true' && value !== 'false') throw new InputError(`${typed} takes no value`)
  // Only a vertex may have the empty name.
  if (value === '' && typed !== '--root') throw new InputError(`${typed} needs a value`)
  if (type === 'number' && (value.trim() === '' || !Number.isSafeInteger(Number(value)))) {
    throw new InputError(`${typed} must be a whole number, but is ${JSON.stringify(value)}`)
  }
  if (choices && !choices.includes(value)) throw unknownName(typed, value, choices.map(String))
}
