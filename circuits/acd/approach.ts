// Section 6, step 3: from the root round the heavy cycle, and from there into the heavy mesh if there is one.
import { check, module, scatterMax, scatterMin, select, type Words } from '../../author.ts'
import { interior, type Layers } from './layers.ts'
import type { Mesh } from './meshes.ts'
import type { PlaneParts } from './parts.ts'
import { alongRim, divert, follow, towards, type Paths } from './paths.ts'
import type { Rules } from './rules.ts'

export interface Approach {
  /** Without a heavy mesh, this is the separator (step 3a). */
  readonly path: Paths
  /** By part: the first and only vertex of the heavy mesh on the path (step 3b). */
  readonly entry: Words
}

export const approachMesh = module(
  'approach',
  (parts: PlaneParts, layers: Layers, mesh: Mesh, rules: Rules): Approach => {
    const { vertex, root, head, arc, part } = parts
    // E1: on the way to a mesh the path goes round R, even if C is blue.
    const around = rules.unrepaired ? layers.disc : layers.redDisc
    const round = alongRim(parts, select(mesh.weight.at(part).isSome(), around.inside, layers.disc.inside))
    const walk = follow(parts, round.orElse(towards(parts, arc, round.isSome())))

    // Leave the cycle at its last vertex that reaches the mesh through the strict inside (E3).
    const inward = towards(parts, arc.and(interior(parts, around).at(head)), mesh.hasVertex)
    const turn = scatterMax(root.length, root.when(inward.isSome()), walk.position)
    const path = divert(parts, walk, turn.at(root), inward)

    const entry = scatterMin(root.length, root.when(mesh.hasVertex.and(path.position.isSome())), vertex)
    check(
      'Lemma 28: the path enters the mesh at an external vertex',
      mesh.weight.isSome().implies(mesh.external.at(entry)),
    )
    return { path, entry }
  },
)
