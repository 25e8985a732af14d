// Sections 4 to 6: in each part, a directed path from the root that leaves no strong component above 11/12 of it.
// There is no loop, so the oracle depth is constant.
import { module, probe, type Bits, type Words } from '../../author.ts'
import { approachMesh } from './approach.ts'
import { findCentre, type Centre } from './centre.ts'
import { findLayers, type Layers } from './layers.ts'
import { checkSeparator } from './lemmas.ts'
import { findMeshes, type Mesh } from './meshes.ts'
import type { PlaneParts } from './parts.ts'
import { roundPetal } from './petals.ts'
import type { Rules } from './rules.ts'

export interface Separator {
  /** By vertex: how far along its part's path it lies, or none. */
  readonly position: Words
  /** What was found on the way, for pictures. */
  readonly layers: Layers
  readonly meshOf: Words
}

export const pathSeparator = module('separator', (parts: PlaneParts, rules: Rules): Separator => {
  const layers = findLayers(parts, rules)
  const { meshOf, heavy } = findMeshes(parts, layers, rules)
  const approach = approachMesh(parts, layers, heavy, rules)
  const centre = findCentre(parts, heavy, approach.entry)
  const position = roundPetal(parts, heavy, centre, approach)

  checkSeparator(parts, position)
  recordCases(parts, layers, heavy, centre)
  return { position, layers, meshOf }
})

/** Counts the parts in each of twelve cases: three kinds of cycle C, by four ways in which the path ends. */
const recordCases = module(
  'cases',
  (parts: PlaneParts, { redDisc, disc }: Layers, mesh: Mesh, { hub }: Centre): void => {
    const isPart = parts.vertices.size.isSome()
    const [isBlue, isVirtual] = [disc.level.gt(0), redDisc.level.eq(0)]
    const cycles: Record<string, Bits> = {
      virtual: isBlue.not().and(isVirtual),
      red: isBlue.not().and(isVirtual.not()),
      blue: isBlue,
    }
    const isCut = mesh.external.at(hub)
    const endings: Record<string, Bits> = {
      light: mesh.weight.isNone(),
      cell: mesh.weight.isSome().and(hub.isNone()),
      cut: isCut,
      flower: hub.isSome().and(isCut.not()),
    }
    for (const [cycle, hasCycle] of Object.entries(cycles)) {
      for (const [ending, hasEnding] of Object.entries(endings)) {
        probe(`case ${cycle}, ${ending}`, isPart.and(hasCycle, hasEnding))
      }
    }
  },
)
