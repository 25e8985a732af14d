// Reading an input of vectors from plain data.
import { NONE, type Shape } from '../language/dag.ts'
import { MAX_WORD } from '../language/solver.ts'
import { InputError, unknownName } from '../support/index.ts'
import type { VectorForm, VectorInstance } from './vector-types.ts'

/** No input that fits in memory is likely to have a larger n. */
const MAX_N = 2 ** 30

/**
 * Reads `{ "x": [3, 1, 2] }`, or just the list if there is one port. Nested lists are read row by row. Unless the
 * field `n` gives it, n is the least that has room for the lists.
 */
export function loadVectors(form: VectorForm, data: unknown): VectorInstance {
  const names = Object.keys(form.ports(BigInt(form.smallest)))
  const named = isList(data) && names.length === 1 ? { [names[0]]: data } : data
  if (typeof named !== 'object' || named === null || isList(named)) {
    throw new InputError(`expected { ${names.map((name) => `"${name}": […]`).join(', ')} }`)
  }
  const { n: stated, ...given } = named as Record<string, unknown>
  const stray = Object.keys(given).find((name) => !names.includes(name))
  if (stray !== undefined) throw unknownName('input', stray, names)
  const lists = new Map(names.map((name) => [name, flatList(name, given[name])]))
  const n = stated === undefined ? leastWithRoom(form, lists) : statedSize(form, stated)
  const ports = form.ports(BigInt(n))
  const values = [...lists].map(([name, list]) => [name, lanesOf(name, list, ports[name], n, form.hasStructure)])
  return { n, values: Object.fromEntries(values) as VectorInstance['values'] }
}

/** The greatest number that a lane of a port can be given. */
export function greatestIn({ max }: Shape): number {
  return Math.min(Number(max), MAX_WORD)
}

function isList(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || ArrayBuffer.isView(value)
}

function flatList(name: string, value: unknown): unknown[] {
  if (value === undefined) throw new InputError(`the input ${name} is missing`)
  return isList(value) ? Array.from(value).flat(8) : [value]
}

function statedSize({ smallest }: VectorForm, n: unknown): number {
  if (typeof n === 'number' && Number.isInteger(n) && n >= smallest && n <= MAX_N) return n
  throw new InputError(`n must be a whole number from ${smallest} to ${MAX_N}`)
}

function leastWithRoom({ ports, smallest }: VectorForm, lists: ReadonlyMap<string, readonly unknown[]>): number {
  const hasRoom = (n: number): boolean =>
    Object.entries(ports(BigInt(n))).every(([name, { length }]) => length >= (lists.get(name)?.length ?? 0))
  let [below, enough] = [smallest - 1, smallest]
  while (!hasRoom(enough)) {
    if (enough >= MAX_N) throw new InputError('there is no n at which the inputs have room for these lists')
    ;[below, enough] = [enough, 2 * enough]
  }
  while (enough - below > 1) {
    const middle = Math.floor((below + enough) / 2)
    if (hasRoom(middle)) enough = middle
    else below = middle
  }
  return enough
}

function lanesOf(name: string, list: unknown[], port: Shape, n: number, takesNone: boolean): (number | boolean)[] {
  if (BigInt(list.length) !== port.length) {
    throw new InputError(`the input ${name} has ${list.length} lanes, but at n = ${n} it needs ${port.length}`)
  }
  const most = greatestIn(port)
  return list.map((lane, k) => {
    if (port.type === 'bits' && (typeof lane === 'boolean' || lane === 0 || lane === 1)) return Boolean(lane)
    if (port.type === 'words' && takesNone && (lane === null || lane === NONE)) return NONE
    if (port.type === 'words' && typeof lane === 'number' && Number.isInteger(lane) && lane >= 0 && lane <= most) {
      return lane
    }
    const takes = port.type === 'bits' ? '0, 1, true or false' : `whole numbers from 0 to ${most} at n = ${n}`
    const text = typeof lane === 'string' ? JSON.stringify(lane) : typeof lane === 'object' ? 'no number' : lane
    throw new InputError(`${name}[${k}] is ${String(text as string).slice(0, 40)}, but ${name} takes ${takes}`)
  })
}
