// Section 6, step 2. A disc of level j is a component of the faces of type j or more, joined across edges. Its rim is
// a coloured cycle (Lemma 11), and its weight is the number of vertices on the rim or inside it.
import { components, mark, module, swapPairs, type Bits, type Words } from '../../author.ts'
import { sumByLabel } from '../shared/sizes.ts'
import { blocks } from './copies.ts'
import { checkRims } from './lemmas.ts'
import { withGreatest, type PlaneParts } from './parts.ts'

/** One disc in each part. */
export interface Disc {
  /** By part; 0 if the part has no such disc. */
  readonly level: Words
  /** By dart: whether the face on its right is in the disc. */
  readonly inside: Bits
}

/** A heavy disc of the greatest level. Least weight would not do: the two ways round a two-way cycle weigh the same. */
export const innermostHeavyDisc = module(
  'heavy-disc',
  (parts: PlaneParts, face: Words, type: Words, share: number): Disc => {
    // A dart has a lane for each disc around its face. Nested rims share no arc, so there are fewer than 3s of them.
    const capacity = face.length * 3n * parts.most
    const { start, lane, owner: dart, offset } = blocks(parts.dart, type, capacity)
    const faceStart = start.at(face)
    const here = faceStart.at(dart).add(offset)
    const isRim = swapPairs(type).at(dart).le(offset)
    const across = swapPairs(faceStart).at(dart).add(offset).when(isRim.not())
    const disc = components({ label: lane, tail: here, head: across }).least.at(here)
    checkRims('Lemma 11: the rim of a disc is one directed cycle', parts, disc.when(isRim).at(start.add(type.sub(1))))

    // Euler's formula gives the weight, in the lane by which the disc goes.
    const edges = sumByLabel(capacity, disc.when(isRim.or(parts.arc.at(dart))))
    const faces = sumByLabel(capacity, disc.when(here.eq(lane)))
    const weight = edges.add(1).sub(faces)
    const part = parts.part.at(dart)
    const isHeavy = weight.isSome().and(weight.mul(share).gt(parts.vertices.size.at(part)))

    const chosen = withGreatest(parts, part, offset.when(isHeavy), lane)
    return {
      level: offset.at(chosen).add(1).orElse(0),
      inside: mark(face.length, dart.when(disc.eq(chosen.at(part)))),
    }
  },
)
