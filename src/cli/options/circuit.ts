// Naming a circuit, and setting its options, on the command line.
import type { Options } from '../../definition/claims.ts'
import type { Catalogue } from '../../node/circuits/catalogue.ts'
import { InputError } from '../../support/index.ts'
import { FILES } from '../frame/command.ts'

const complete = ({ circuits }: Catalogue): string[] => [...Object.keys(circuits), FILES]

export const CIRCUIT = {
  circuit: { type: 'string', demandOption: true, describe: 'a name from `list`, or a .ts or .js file', complete },
} as const

export const CIRCUITS = {
  circuits: {
    type: 'string',
    array: true,
    describe: 'names from `list`, a solver set, or .ts or .js files',
    defaultDescription: 'all',
    complete,
  },
} as const

export const SET = {
  set: { type: 'string', array: true, describe: 'set an option of the circuit, as NAME=NUMBER; see `list`' },
} as const

/** The options given. The circuit checks their names and ranges when it is built. */
export function optionsFrom({ set = [] }: { set?: readonly string[] }): Options {
  return Object.fromEntries(
    set.map((setting) => {
      const [, name, value] = /^([^=]+)=(.*)$/s.exec(setting) ?? []
      if (name === undefined) throw new InputError(`--set ${setting}: expected NAME=NUMBER`)
      if (!value.trim() || Number.isNaN(Number(value)))
        throw new InputError(`${name} ${JSON.stringify(value)}: expected a number`)
      return [name, Number(value)]
    }),
  )
}
