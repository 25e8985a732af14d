// The band and the root paths break an instance into pieces with few edges between them, so that every cut along
// pieces is short. What is left is to find one that is balanced, with both sides connected.
import { check, checkAtMost, module, probe, scatterMax, scatterMin, select } from '../../author.ts'
import type { Bits, Words } from '../../author.ts'
import { sumByLabel } from '../shared/sizes.ts'
import { alike, forestOf, joinedBy, within, type Dual } from './dual.ts'
import { atGreatestKey, type Instances } from './instances.ts'
import type { Band } from './levels.ts'
import { heaviestBranch } from './sep0.ts'
import type { Skeleton } from './skeleton.ts'
import { tourOf, weightBefore } from './tour.ts'

export interface Pieces {
  /** By face: the least face of its piece, and whether that piece is a single region on a root path. */
  readonly piece: Words
  readonly isRegion: Bits
  /** By edge: whether it lies within a piece. */
  readonly inner: Bits
}

/** Within the band, a region on a root path is a piece. The others are the components above, below and in the band. */
export const piecesOf = module(
  'pieces',
  (dual: Dual, { live, name }: Instances, skeleton: Skeleton, level: Words, band: Band, onPath: Bits): Pieces => {
    const { region, instance, regionOf } = skeleton
    const [above, below, between] = [0n, 1n, 2n].map((k) => region.length + k)
    const inBand = select(onPath, region, between)
    const colourOf = select(level.gt(band.bottom.at(instance)), below, inBand)
    const colour = select(level.lt(band.top.at(instance)), above, colourOf).at(regionOf)
    const inner = live.and(alike(dual, colour))

    const joining = sumByLabel(name.length, name.at(dual.left).when(live.and(inner.not())))
    checkAtMost('Theorem 3: only rims and root paths part the pieces', joining, band.price)
    checkAtMost('Theorem 3: at most 2√(2BE) + 2B edges join the pieces', joining, millersBound(skeleton))
    return { piece: joinedBy(dual, inner), isRegion: colour.lt(above), inner }
  },
)

/** BE can pass what the evaluator holds, so the roots are taken apart, and each is rounded up to a 32nd. */
function millersBound({ boundary, edges }: Skeleton): Words {
  const root = (x: Words): Words => x.lookup(32n * x.bound, (word) => Math.ceil(32 * Math.sqrt(word)))
  return root(boundary)
    .mul(root(edges.mul(8)))
    .div(32 * 32)
    .add(boundary.mul(2))
}

/** Sep_0 on a tree of pieces, if a branch at its centre has a third of the weight; otherwise several branches. */
export const cutAlongPieces = module(
  'cut-along-pieces',
  (dual: Dual, instances: Instances, { piece, isRegion, inner }: Pieces, total: Words): Bits => {
    const { live, name } = instances
    const links = forestOf(dual, live, piece)
    const tree = forestOf(dual, inner).or(links)
    const branch = heaviestBranch(dual, instances, { node: piece, tree, links })

    const allLight = branch.weight.mul(3).lt(total)
    const offCentre = allLight.at(name).and(piece.ne(branch.centre.at(name)))
    const joined = joinBranches(dual, instances, tree, offCentre, total)
    const fallsShort = joined.available.mul(3).lt(total)
    check('Theorem 3: only a region leaves no component of 1/3', fallsShort.implies(isRegion.at(branch.centre)))
    probe('instances with only light branches', allLight)
    probe('instances with only light components', fallsShort)
    return select(allLight.at(name), joined.side, branch.side)
  },
)

/**
 * Takes the heaviest component off the centre, and its branches in preorder until they have a third of the weight.
 * A prefix of a preorder is connected, and every other branch still hangs on the centre.
 */
const joinBranches = module(
  'join-branches',
  (dual: Dual, { live, name, weight }: Instances, tree: Bits, offCentre: Bits, total: Words) => {
    const faces = name.length
    const component = joinedBy(dual, live.and(within(dual, offCentre))).when(offCentre)
    const componentWeight = sumByLabel(faces, component, weight)
    const instanceOf = name.when(componentWeight.isSome())
    const heaviest = atGreatestKey(faces, instanceOf, componentWeight, dual.face).at(name)
    const root = component.when(component.eq(heaviest))

    const isInside = within(dual, root.isSome())
    const inBranch = tree.and(isInside)
    const branch = joinedBy(dual, inBranch).when(root.isSome())
    const tour = tourOf(dual, root, inBranch.or(forestOf(dual, live.and(isInside), branch)))
    const entry = scatterMin(faces, branch.at(dual.faceOf), tour.position)
    const before = weightBefore(tour, entry, sumByLabel(faces, branch, weight), total.bound)
    const earlier = before.at(entry.at(branch)).sub(before.at(tour.start.at(root)))
    return { side: earlier.mul(3).lt(total.at(name)), available: scatterMax(faces, instanceOf, componentWeight) }
  },
)
