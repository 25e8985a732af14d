// The order in which the gates run, and which of them may run at once.
import type { Aig } from '../aig.ts'
import { IntList } from '../int-list.ts'

/** A run of gates, from the end of the stage before it. The gates of a `wide` stage do not read one another. */
export interface Stage {
  readonly end: number
  readonly wide: boolean
}

export interface Schedule {
  /** Every gate's node, after those that it reads. */
  readonly order: Int32Array
  readonly stages: readonly Stage[]
}

function levels({ inputs, gates, fanins }: Aig): Int32Array {
  const level = new Int32Array(1 + inputs + gates)
  for (let gate = 0; gate < gates; gate++) {
    level[1 + inputs + gate] = 1 + Math.max(level[fanins[2 * gate] >> 1], level[fanins[2 * gate + 1] >> 1])
  }
  return level
}

/** Depth first from the outputs, the deeper operand first: values are used soon after they are made. */
export function depthFirst(aig: Aig): Schedule {
  const { gates, fanins, outputs } = aig
  const first = 1 + aig.inputs
  // A node's level until it is scheduled, and then 0, like an input's.
  const waiting = levels(aig)
  const order = new IntList(gates)
  const path = new IntList()
  const visit = (root: number): void => {
    if (waiting[root] > 0) path.push(root)
    while (path.length > 0) {
      const gate = path.last() - first
      const left = fanins[2 * gate] >> 1
      const right = fanins[2 * gate + 1] >> 1
      const deeper = waiting[right] > waiting[left] ? right : left
      if (waiting[deeper] > 0) {
        path.push(deeper)
      } else {
        waiting[path.last()] = 0
        order.push(path.pop())
      }
    }
  }
  for (const output of outputs) visit(output >> 1)
  for (let node = first + gates - 1; node >= first; node--) visit(node)
  return { order: order.items, stages: [{ end: gates, wide: false }] }
}

/** Layer by layer. A layer of `wideFrom` gates or more is a stage; the narrow layers between two such make one. */
export function layered(aig: Aig, wideFrom: number): Schedule {
  const first = 1 + aig.inputs
  const level = levels(aig)
  const next = new Int32Array(1 + level.reduce((top, own) => Math.max(top, own)))
  for (let node = first; node < level.length; node++) next[level[node]]++
  const stages: Stage[] = []
  let end = 0
  for (let layer = 1; layer < next.length; layer++) {
    const width = next[layer]
    next[layer] = end
    end += width
    const wide = width >= wideFrom
    if (!wide && stages.at(-1)?.wide === false) stages.pop()
    stages.push({ end, wide })
  }
  const order = new Int32Array(aig.gates)
  for (let node = first; node < level.length; node++) order[next[level[node]]++] = node
  return { order, stages }
}

/** Task t runs the gates from `cuts[t]` up to `cuts[t + 1]`, once the first `after[t]` tasks are finished. */
export interface LayerTasks {
  readonly cuts: Int32Array
  readonly after: Int32Array
}

/** Cuts each wide stage into tasks of at most `size` gates. */
export function layerTasks(stages: readonly Stage[], size: number): LayerTasks {
  const cuts = new IntList()
  const after = new IntList()
  cuts.push(0)
  for (const { end, wide } of stages) {
    const earlier = after.length
    while (cuts.last() < end) {
      cuts.push(wide ? Math.min(end, cuts.last() + size) : end)
      after.push(earlier)
    }
  }
  return { cuts: cuts.view(), after: after.view() }
}
