// The options that say where a result goes.

export const JSON_OUTPUT = { json: { type: 'boolean', describe: 'print one JSON document' } } as const

/** It needs a `describe` that lists the formats. */
export const OUTPUT_FILE = { alias: ['o', 'out'], type: 'string', demandOption: true } as const
