// Moving words between lanes by indices that depend on the data. The other half, gather, is `Vector.at`.
import type { Size } from '../support/index.ts'
import { staticSize } from './builder.ts'
import { commonLength, vectorOf, wordsOf, type Bits, type Vector, type Words, type WordsLike } from './vectors.ts'

/** `length` lanes, each the least `value` whose `index` names it, or none. An index out of range writes nothing. */
export function scatterMin(length: Size, index: Words, value: WordsLike): Words {
  return scatter('scatterMin', length, index, value)
}

/** As `scatterMin`, for the greatest value. A value of none writes nothing. */
export function scatterMax(length: Size, index: Words, value: WordsLike): Words {
  return scatter('scatterMax', length, index, value)
}

/** `length` lanes, each true if some `index` names it. */
export function mark(length: Size, index: Words): Bits {
  const shape = { type: 'bits', length: staticSize(length, 'length', 1n), max: 1n } as const
  return vectorOf({ kind: 'mark' }, [wordsOf(index).signal], shape) as Bits
}

/**
 * Each lane's own index below `count`, and none from there on. The evaluator stores only those lanes.
 * `count` has one lane; above `capacity`, it stops the evaluation.
 */
export function range(capacity: Size, count: WordsLike): Words {
  const length = staticSize(capacity, 'capacity', 1n)
  const shape = { type: 'words', length, max: length - 1n } as const
  return vectorOf({ kind: 'range' }, [wordsOf(count).spread(1).signal], shape) as Words
}

function scatter(kind: 'scatterMin' | 'scatterMax', length: Size, index: Words, value: WordsLike): Words {
  const operands = [wordsOf(index), wordsOf(value)]
  const lanes = commonLength(operands)
  const inputs = operands.map((operand: Vector) => (operand.length === lanes ? operand : operand.spread(lanes)).signal)
  return vectorOf({ kind }, inputs, { ...inputs[1], length: staticSize(length, 'length', 1n) }) as Words
}
