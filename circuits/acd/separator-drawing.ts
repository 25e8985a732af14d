// The path, drawn over the layers and the red and blue arcs from which it was found.
import { NONE, type GraphValues, type Mark } from '../../author.ts'
import { vertices } from '../shared/wording.ts'
import type { PathResult } from './separator-problem.ts'

export const separatorDrawing = {
  probes: ['red darts', 'blue darts', 'layer'],
  // Layers are counted from the root inwards, and a cycle's colour tells its sense as seen from there.
  rootOutside: true,
  marks(
    { path }: PathResult,
    { names, darts }: GraphValues,
    probed: Readonly<Record<string, readonly number[]>>,
  ): Mark[] {
    const ends = darts.tail.map((tail, dart) => [names[tail], names[darts.tail[dart ^ 1]]] as const)
    const { layer } = probed
    const steps = path.slice(1).map((to, k) => [path[k], to] as const)
    return [
      { arcs: ends.filter((_, dart) => probed['red darts'][dart]), colour: 'red', label: 'red arc' },
      { arcs: ends.filter((_, dart) => probed['blue darts'][dart]), colour: 'blue', label: 'blue arc' },
      // The root alone has layer 0, and a mark of its own.
      { classes: layer.map((level) => level || NONE), label: 'layer' },
      { vertices: names.filter((_, v) => layer[v] === NONE), colour: 'grey', style: 'outline', label: 'in no layer' },
      { arcs: steps, colour: 'gold', style: 'highlight', label: `path of ${vertices(path.length)}` },
      { vertices: path, colour: 'ink', style: 'outline' },
      { vertices: path.slice(0, 1), colour: 'ink', style: 'ring', label: 'root' },
    ]
  },
}
