// For choosing and refusing inputs. No circuit sees these lists.
import type { Graph } from '../../author.ts'

/** The heads of each vertex's arcs, in the order of the file. */
export function successorsOf({ names, tails, heads }: Graph): number[][] {
  const successors = names.map((): number[] => [])
  tails.forEach((tail, arc) => successors[tail].push(heads[arc]))
  return successors
}
