// Figure 9, lines 3 to 12: Miller's separator on the skeleton. These steps need no biconnected skeleton, so the
// paper's two cases are one.
import { module, type Bits } from '../../author.ts'
import type { Bfs } from './bfs.ts'
import type { Dual } from './dual.ts'
import { checkSides, type Instances } from './instances.ts'
import { middleLevel, thinLevels } from './levels.ts'
import { cutAlongPieces, piecesOf } from './pieces.ts'
import { rootPaths } from './root-paths.ts'
import type { Skeleton } from './skeleton.ts'

/** A cut along at most 2√(2BE) + 2B edges of the skeleton. It is as balanced as the skeleton's first cut, or to 2/3. */
export const miller = module('Miller', (dual: Dual, instances: Instances, skeleton: Skeleton, bfs: Bfs): Bits => {
  const level = bfs(skeleton)
  const band = thinLevels(skeleton, level, middleLevel(skeleton, level))
  const onPath = rootPaths(dual, instances, skeleton, level)
  const pieces = piecesOf(dual, instances, skeleton, level, band, onPath)
  const side = cutAlongPieces(dual, instances, pieces, skeleton.total)
  checkSides(dual, instances, side)
  return side
})
