// A message that names a setting must name it as its reader would write it.
import { shellWord } from './text.ts'

export type SpellSetting = (name: string, value?: string | number | boolean) => string

/** For the library's callers: `format: "dot"`. */
export const asField: SpellSetting = (name, value) =>
  value === undefined ? `the setting "${name}"` : `${name}: ${JSON.stringify(value)}`

/** For the command line: `--format dot`. */
export const asFlag: SpellSetting = (name, value = true) =>
  typeof value === 'boolean' ? `--${value ? '' : 'no-'}${name}` : `--${name} ${shellWord(String(value))}`
