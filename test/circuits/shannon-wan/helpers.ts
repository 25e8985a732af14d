import { dualOf, joinedBy, type Dual } from '../../../circuits/shannon-wan/dual.ts'
import type { Instances, Separator } from '../../../circuits/shannon-wan/instances.ts'
import { graphInput } from '../../../src/definition/graph-input.ts'
import { graphInstance } from '../../../src/definition/graph-instance.ts'
import type { Darts } from '../../../src/definition/graph-types.ts'
import { evaluateDag } from '../../../src/evaluate/evaluate.ts'
import { numerals } from '../../../src/graph/edges.ts'
import type { Digraph } from '../../../src/graph/types.ts'
import { bits, mark, words, type Bits, type Words } from '../../../src/language/index.ts'
import { toArray } from '../../../src/language/solver.ts'
import { buildDag } from '../../../src/language/structure.ts'
import type { Random } from '../../../src/support/random.ts'

export function graphOf(n: number, edges: readonly (readonly number[])[]): Digraph {
  const [tails, heads] = [0, 1].map((end) => Int32Array.from(edges, (edge) => edge[end]))
  return { names: numerals(n), tails, heads }
}

/** A small core with towers of nested triangles in some of its faces. Below the core, the levels fall apart. */
export function towers(count: number, height: number, random: Random): Digraph {
  const ring = Array.from({ length: count }, (_, k) => [2 + k, 2 + ((k + 1) % count)])
  const edges = ring.flatMap(([u, v]) => [
    [u, v],
    [0, u],
    [1, u],
  ])
  let n = 2 + count
  for (const [u, v] of ring) {
    let base = [random.below(2), u, v]
    for (let floor = height; floor > 0; floor--) {
      const top = [n++, n++, n++]
      for (const k of [0, 1, 2]) edges.push([top[k], top[(k + 1) % 3]], [top[k], base[k]], [top[k], base[(k + 1) % 3]])
      base = top
    }
  }
  return graphOf(n, edges)
}

/** Builds a separator for any weights and any mask of live edges. Its runs are strict. */
export function weighted(n: number, separator: Separator) {
  const faces = 2 * n - 4
  const ports = { ...graphInput('triangulated').ports(BigInt(n)), live: bits(3 * n - 6), weight: words(faces, 1000) }
  const dag = buildDag(ports, ({ live, weight, ...darts }: Darts & { live: Bits; weight: Words }) => {
    const dual = dualOf(darts)
    const instances = instancesOf(dual, live, weight)
    return { side: separator(dual, instances), name: instances.name, left: dual.left, right: dual.right }
  })
  return (graph: Digraph, weight: number[], live: number[] = Array(3 * n - 6).fill(1)) => {
    const run = evaluateDag(
      dag,
      { ...graphInput('triangulated').encode(graphInstance(graph)), live, weight },
      { strict: true },
    )
    const [side, name, left, right] = Object.values(run.outputs).map((lanes) => [...toArray(lanes)])
    const edges = left.flatMap((face, edge) => (live[edge] ? [[face, right[edge]]] : []))
    return { ...run, fault: contractFault(edges, weight, name, side) }
  }
}

function instancesOf(dual: Dual, live: Bits, weight: Words): Instances {
  const touched = [dual.left, dual.right].map((face) => mark(weight.length, face.when(live)))
  return { live, weight, name: joinedBy(dual, live).when(touched[0].or(touched[1])) }
}

/** The contract of a `Separator`, by flooding. */
function contractFault(edges: number[][], weight: number[], name: number[], side: number[]): string | undefined {
  const neighbours = weight.map((): number[] => [])
  for (const [u, v] of edges.filter(([u, v]) => side[u] === side[v])) {
    neighbours[u].push(v)
    neighbours[v].push(u)
  }
  if (name.some((instance, face) => instance < 0 && side[face])) return 'a face outside the instances has a side'
  for (const instance of new Set(name.filter((each) => each >= 0))) {
    const faces = [...name.keys()].filter((face) => name[face] === instance)
    const sides = [0, 1].map((which) => faces.filter((face) => side[face] === which))
    for (const half of sides) {
      const flooded = new Set(half.slice(0, 1))
      for (const face of flooded) for (const next of neighbours[face]) flooded.add(next)
      if (half.length === 0 || flooded.size < half.length) return `a side of ${instance} is empty or in pieces`
    }
    const [a, b] = sides.map((half) => half.reduce((sum, face) => sum + weight[face], 0))
    const heaviest = Math.max(...faces.map((face) => weight[face]))
    if (3 * Math.min(a, b) < a + b - heaviest) return `${instance} is split ${a} : ${b}`
  }
  return undefined
}
