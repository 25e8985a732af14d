// The separator of the graph that the root reaches, as the circuit's outputs.
import { probe, scatterMin, swapPairs, type GraphInputs, type Vector, type Words } from '../../author.ts'
import { wholeGraph, type PlaneParts } from './parts.ts'
import type { Rules } from './rules.ts'
import { pathSeparator, type Separator } from './separator.ts'

export function separatorOfInput(
  input: GraphInputs,
  n: bigint,
  { share, unrepaired }: Record<keyof Rules, number>,
): { path: Words } {
  const whole = wholeGraph(input, n)
  const separator = pathSeparator(whole, { share, unrepaired: unrepaired === 1 })
  recordColours(input, whole, separator)
  return { path: scatterMin(n, separator.position, whole.vertex) }
}

/** For pictures, by the darts and vertices of the input. Blue is found only in the layer just inside R. */
function recordColours(input: GraphInputs, { arc }: PlaneParts, { layers, meshOf }: Separator): void {
  const { red, blue, layer } = layers
  const byInputDart = <V extends Vector>(vector: V): V => vector.slice(0, input.tail.length, 2)
  probe('red darts', byInputDart(arc.and(red.gt(swapPairs(red)))))
  probe('blue darts', byInputDart(arc.and(blue.lt(swapPairs(blue)))))
  probe('layer', layer)
  // A dart that is no arc goes with its twin.
  const mesh = byInputDart(meshOf)
  probe('mesh', mesh.orElse(swapPairs(mesh).when(input.arc.not())))
}
