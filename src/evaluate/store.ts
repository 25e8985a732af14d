// The evaluator's memory: pooled buffers, and the counted values that live in them.
import type { Shape } from '../language/dag.ts'
import type { LaneArray, Lanes, Workspace } from '../language/solver.ts'
import { grouped } from '../support/index.ts'
import { OutOfRoom, type Heap } from './heap.ts'

/** Lanes in a pooled buffer. No two stored lanes at the end are equal, so equal vectors have equal `live`. */
export interface Value extends Lanes {
  live: number
  data: LaneArray
  /** How many lanes of `data` are right. It is at least `live`. */
  valid: number
  holders: number
}

/** A buffer holds a power of two of lanes, from 2^6 up, and this many more. That also keeps buffers off each other's cache sets. */
const SLACK = 64

function sizeClass(count: number): number {
  return count <= 64 ? 6 : 32 - Math.clz32(count - 1)
}

export class Store {
  /** The most lanes that any one vector has needed. */
  peakLanes = 0
  readonly heap: Heap
  private readonly maxLanes: number
  /** Free buffers, by size class. */
  private readonly spare: Record<Shape['type'], LaneArray[][]> = { words: [], bits: [] }

  constructor(heap: Heap, maxLanes: number) {
    this.heap = heap
    this.maxLanes = Math.min(maxLanes, 2 ** 28)
  }

  /** A buffer for a vector of `count` lanes. It holds anything, and has a few lanes more for writes that are to be lost. */
  take(type: Shape['type'], count: number): LaneArray {
    this.admit(count)
    return this.scratch(type, count)
  }

  /** As `take`, for what is no vector of the circuit. */
  scratch(type: Shape['type'], count: number): LaneArray {
    const size = sizeClass(count)
    // As live prefixes shrink, the larger buffers go on serving them.
    for (let larger = size; larger < size + 3; larger++) {
      const buffer = this.spare[type][larger]?.pop()
      if (buffer) return buffer
    }
    const lanes = 2 ** size + SLACK
    const address = this.heap.allocate(type === 'bits' ? lanes : 4 * lanes)
    return new (type === 'bits' ? Uint8Array : Int32Array)(this.heap.buffer, address, lanes)
  }

  give(buffer: LaneArray): void {
    ;(this.spare[typeOf(buffer)][sizeClass(buffer.length - SLACK)] ??= []).push(buffer)
  }

  /** Makes a value of the first `count` lanes of a buffer from `take`. The caller holds it. */
  value(data: LaneArray, count: number, length: number): Value {
    let live = count
    const rest = data[count - 1]
    while (live > 1 && data[live - 2] === rest) live--
    return { length, live, data, valid: count, holders: 1 }
  }

  /** A value from lanes in other memory, the last of which repeats. */
  copy(type: Shape['type'], lanes: ArrayLike<number>, length: number): Value {
    const data = this.take(type, lanes.length)
    data.set(lanes)
    return this.value(data, lanes.length, length)
  }

  release(value: Value): void {
    if (--value.holders === 0) this.give(value.data)
  }

  /** A value's buffer, with at least `count` lanes written out. */
  padded(value: Value, count: number): LaneArray {
    if (count <= value.valid) return value.data
    if (count > value.data.length - SLACK) {
      const roomy = this.take(typeOf(value.data), count)
      roomy.set(value.data.subarray(0, value.valid))
      this.give(value.data)
      value.data = roomy
    }
    value.data.fill(value.data[value.live - 1], value.valid, count)
    value.valid = count
    return value.data
  }

  /** Lends a solver memory for the length of `work`, which may `keep` an array as a value instead of giving it back. */
  lend<T>(work: (space: Workspace, keep: (type: Shape['type'], lanes: LaneArray, length: number) => Value) => T): T {
    const lent: LaneArray[] = []
    const borrow = (type: Shape['type'], count: number): LaneArray => {
      lent.push(this.scratch(type, count))
      return lent[lent.length - 1].subarray(0, count)
    }
    const read = (lanes: Lanes, count: number): LaneArray => {
      const { data, valid } = lanes as Value
      this.admit(count)
      // A buffer must not move while the solver may have a view of it.
      if (count <= data.length - SLACK) return this.padded(lanes as Value, count).subarray(0, count)
      const roomy = borrow(typeOf(data), count)
      roomy.set(data.subarray(0, valid))
      return roomy.fill(data[valid - 1], valid)
    }
    const array = (count: number, fill?: number): Int32Array => {
      const words = borrow('words', count) as Int32Array
      return fill === undefined ? words : words.fill(fill)
    }
    const keep = (type: Shape['type'], lanes: LaneArray, length: number): Value => {
      const isOwn = (own: LaneArray): boolean =>
        own.buffer === lanes.buffer && own.byteOffset === lanes.byteOffset && typeOf(own) === type
      const place = lent.findIndex(isOwn)
      if (place < 0) return this.copy(type, lanes, length)
      this.admit(lanes.length)
      return this.value(lent.splice(place, 1)[0], lanes.length, length)
    }
    const result = work({ words: read as Workspace['words'], bits: read as Workspace['bits'], array }, keep)
    for (const buffer of lent) this.give(buffer)
    return result
  }

  private admit(count: number): void {
    if (count <= this.peakLanes) return
    if (count > this.maxLanes)
      throw new OutOfRoom(`a vector needs ${grouped(count)} live lanes, and the limit is ${grouped(this.maxLanes)}`)
    this.peakLanes = count
  }
}

export function typeOf(data: LaneArray): Shape['type'] {
  return data instanceof Uint8Array ? 'bits' : 'words'
}

export function sameLanes(a: Lanes, b: Lanes): boolean {
  if (a === b) return true
  if (a.live !== b.live) return false
  for (let lane = 0; lane < a.live; lane++) if (a.data[lane] !== b.data[lane]) return false
  return true
}
