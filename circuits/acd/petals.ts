// Section 5.1, steps 3 and 4: from the entry to the centre, and round one of its petals.
import { check, mark, module, scatterMin, select, swapPairs, type Words } from '../../author.ts'
import { sumByLabel } from '../shared/sizes.ts'
import type { Approach } from './approach.ts'
import type { Centre } from './centre.ts'
import { laneIn } from './copies.ts'
import type { Mesh } from './meshes.ts'
import { componentsOffPath, copyParts, type CopiedParts, type PlaneParts } from './parts.ts'
import { alongRim, divert, towards, type Paths } from './paths.ts'

/** A path that goes on through the mesh to the petals, and round the first that it meets. */
interface Stem {
  readonly path: Paths
  /** By part: the first vertex of a petal on it. */
  readonly landing: Words
}

/** By vertex: its position on the separator. A part with no heavy mesh keeps the path that it has. */
export const roundPetal = module(
  'petals',
  (parts: PlaneParts, mesh: Mesh, centre: Centre, approach: Approach): Words => {
    const { vertex, root, dart, part } = parts
    const stem = growStem(parts, mesh, centre, approach)
    const copies = copyParts(parts, dart, part.when(centre.isPetal))
    const position = candidates(parts, copies, mesh, centre, stem)

    // Keep the first candidate that leaves no strong component above 11/12 of the part.
    const petal = copies.vertices.owner
    const size = sumByLabel(petal.length, componentsOffPath(copies, position))
    const tooLarge = size.isSome().and(size.mul(12).gt(parts.vertices.size.mul(11).at(part).at(petal)))
    const passes = centre.isPetal.and(mark(dart.length, petal.when(tooLarge)).not())
    const chosen = scatterMin(root.length, part.when(passes), dart)
    check('Lemma 43: some petal gives a separator', mesh.weight.isSome().implies(chosen.isSome()))

    const own = chosen.at(root)
    return select(own.isSome(), position.at(laneIn(copies.vertices, own, vertex)), stem.path.position)
  },
)

const growStem = module(
  'stem',
  (parts: PlaneParts, mesh: Mesh, { isPetal }: Centre, { path, entry }: Approach): Stem => {
    const { vertex, root, tail, arc, part } = parts
    const petal = mesh.cell.when(isPetal.at(mesh.cell))
    const onPetal = mark(vertex.length, tail.when(petal.isSome()))
    const stem = divert(parts, path, path.position.at(entry).at(root), towards(parts, arc.and(mesh.hasDart), onPetal))
    const landing = scatterMin(root.length, root.when(onPetal.and(stem.position.isSome())), vertex)

    const first = scatterMin(root.length, part.when(tail.eq(landing.at(part))), petal)
    const round = alongRim(parts, petal.isSome().and(petal.eq(first.at(part))))
    return { path: divert(parts, stem, stem.position.at(landing).at(root), round), landing }
  },
)

/**
 * Lemma 33, in a copy of the part for each petal. The path turns onto a petal at the landing if it can, and otherwise
 * at the hub, and it stops before the first vertex that it has used (E4).
 */
const candidates = module(
  'candidates',
  (parts: PlaneParts, copies: CopiedParts, { cell }: Mesh, { hub }: Centre, { path, landing }: Stem): Words => {
    const { vertices, arcs } = copies
    const isRim = cell.at(arcs.original).eq(arcs.owner).or(swapPairs(cell).at(arcs.original).eq(arcs.owner))
    const round = scatterMin(copies.vertex.length, copies.tail.when(isRim), copies.head)

    const ownLanding = landing.at(parts.part)
    const hasLanding = mark(cell.length, cell.when(parts.tail.eq(ownLanding)))
    const turn = path.position.at(select(hasLanding, ownLanding, hub.at(parts.part)))
    const copied = {
      position: path.position.at(vertices.original),
      successor: laneIn(vertices, vertices.owner, path.successor.at(vertices.original)),
    }
    return divert(copies, copied, turn.at(vertices.owner), round).position
  },
)
