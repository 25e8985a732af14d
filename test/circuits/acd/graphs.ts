import fc from 'fast-check'
import { graphInstance } from '../../../src/definition/graph-instance.ts'
import { ORIENTATIONS, renumber } from '../../../src/graph/families/families.ts'
import { generateGraph } from '../../../src/library/graph.ts'
import { seededRandom } from '../../../src/support/random.ts'

/**
 * Gives the faces random heights, and directs each edge so that the higher face is on its right. Peaks become red
 * cycles and pits blue ones, so that large meshes and flowers, which random directions seldom make, are common.
 */
function terrain(family: string, n: number, seed: number) {
  const random = seededRandom(seed)
  const { graph, plane } = graphInstance(generateGraph({ family, n, orientation: 'both', seed }))
  const { tail, next } = plane
  const root = random.below(n)
  const [plateau, flat, roughness] = [4 * random.below(3) - 4, random.below(4), 1 + random.below(2)]
  const height = Array<number>(tail.length)
  for (let first = 0; first < tail.length; first++) {
    if (height[first] !== undefined) continue
    const face = [first]
    for (let dart = next[first ^ 1]; dart !== first; dart = next[dart ^ 1]) face.push(dart)
    const isShore = face.some((dart) => tail[dart] === root)
    const own = isShore ? 0 : plateau + (random.below(4) < flat ? 0 : random.below(2 * roughness + 1) - roughness)
    for (const dart of face) height[dart] = own
  }

  const [from, twoWay] = [random.permutation(n), random.below(3)]
  const runs = (dart: number) =>
    tail[dart] === root ||
    height[dart] > height[dart ^ 1] ||
    (height[dart] === height[dart ^ 1] && (from[tail[dart]] < from[tail[dart ^ 1]] || random.below(8) < twoWay))
  const darts = Int32Array.from(tail.keys()).filter(runs)
  const rotation = graph.names.map((_, vertex) => {
    const around = [tail.indexOf(vertex)]
    while (next[around.at(-1)!] !== around[0]) around.push(next[around.at(-1)!])
    return around.map((dart) => tail[dart ^ 1])
  })
  const [tails, heads] = [0, 1].map((end) => darts.map((dart) => tail[dart ^ end]))
  return graphInstance({ names: graph.names, tails, heads, rotation }, root)
}

const family = fc.constantFrom('grid', 'delaunay', 'stacked', 'nested', 'wheel', 'tube', 'bipyramid', 'path')
const seed = fc.nat(1e6)

export function terrains(...sizes: number[]) {
  return fc.tuple(family, fc.constantFrom(...sizes), seed).map((recipe) => terrain(...recipe))
}

/** Seeded graphs, with their vertices and arcs in a random order and any root. */
export function shuffledGraphs(sizes: number[], orientations = ORIENTATIONS) {
  const recipe = fc.record({
    family,
    n: fc.constantFrom(...sizes),
    orientation: fc.constantFrom(...orientations),
    seed,
  })
  return fc.tuple(recipe, fc.boolean()).map(([wanted, fromSource]) => {
    const graph = renumber(generateGraph(wanted), seededRandom(wanted.seed))
    return graphInstance(graph, fromSource ? graph.names.indexOf('0') : 0)
  })
}
