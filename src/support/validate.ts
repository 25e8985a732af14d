// Checks data that no type checker has seen: arguments from JavaScript, users' definitions, and stored files.
import * as v from 'valibot'
import { InputError } from './errors.ts'
import { unknownName } from './suggest.ts'
import { shortened } from './text.ts'

// A schema's message says what was expected, in words that follow "must be".
export const TEXT: v.GenericSchema<string> = v.string('a string')
export const FLAG: v.GenericSchema<boolean> = v.boolean('true or false')
export const NUMBER: v.GenericSchema<number> = v.number('a number')
export const WHOLE: v.GenericSchema<number> = v.custom(Number.isSafeInteger, 'a whole number')
export const NATURAL: v.GenericSchema<number> = v.pipe(WHOLE, v.minValue(0, 'a whole number, at least 0'))
export const COUNT: v.GenericSchema<number> = v.pipe(WHOLE, v.minValue(1, 'a whole number, at least 1'))
export const FUNCTION: v.GenericSchema = v.function('a function')
export const OBJECT: v.GenericSchema<Record<string, unknown>> = v.custom(isRecord, 'an object')

export function listOf<Item>(item: v.GenericSchema<Item>): v.GenericSchema<readonly Item[]> {
  return v.array(item, 'a list')
}

type Entries = Readonly<Record<string, v.GenericSchema>>

/** An object with these fields and no others. */
export function fields(needed: Entries, optional: Entries = {}): v.GenericSchema {
  const known = Object.keys({ ...needed, ...optional })
  // A misspelt field is named before the one that it leaves missing.
  const noStrays = v.rawCheck<Record<string, unknown>>(({ dataset: { typed, value }, addIssue }) => {
    const stray = typed ? Object.keys(value).find((name) => !known.includes(name)) : undefined
    if (stray !== undefined) addIssue({ message: unknownName('field', stray, known).message })
  })
  return v.pipe(OBJECT, noStrays, v.object({ ...needed, ...v.partial(v.object(optional)).entries }))
}

/** Refuses data that does not fit, in a line that starts with `where` and names the field. */
export function validate<Data>(where: string, given: unknown, schema: v.GenericSchema<Data>): asserts given is Data {
  const issue = v.safeParse(schema, given, { abortEarly: true, message: expectation }).issues?.[0]
  if (!issue) return
  const path = v.getDotPath(issue)
  const [field, found] = [path && `"${shortened(path, 80)}"`, shown(issue.input)]
  const refuse = (cause: string): InputError => new InputError(where ? `${where}: ${cause}` : cause)
  if (issue.type === 'raw_check') throw refuse(field ? `in ${field}: ${issue.message}` : issue.message)
  if (!field) throw refuse(`expected ${issue.message}, but got ${found}`)
  throw refuse(issue.input === undefined ? `${field} is missing` : `${field} must be ${issue.message}, but is ${found}`)
}

function expectation({ type, expected }: v.BaseIssue<unknown>): string {
  if (expected === 'Object' || expected === 'Array') return expected === 'Array' ? 'a list' : 'an object'
  if (type.endsWith('_length')) return `of a length ${expected}`
  return expected?.replace(/^\((.*)\)$/, '$1').replaceAll(' | ', ' or ') ?? 'a whole, finite number'
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]'
}

/** A value for a message, in short. */
export function shown(value: unknown, nesting = 0): string {
  if (typeof value === 'string') return `'${shortened(value, 58)}'`
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'object' || value === null) return typeof value === 'bigint' ? `${value}n` : String(value)
  const isList = Array.isArray(value) || ArrayBuffer.isView(value)
  if (!isList && !isRecord(value)) return `a ${Object.prototype.toString.call(value).slice(8, -1)}`
  const items = nesting > 1 ? [] : Object.entries(isList ? (value as unknown[]).slice(0, 30) : value).slice(0, 30)
  const inside = items.map(([key, item]) => (isList ? '' : `${key}: `) + shown(item, nesting + 1)).join(', ')
  const text = nesting > 1 ? '…' : inside && ` ${inside} `
  return shortened(isList ? `[${text}]` : `{${text}}`, 61)
}
