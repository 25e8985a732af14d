// Bubble graphs (section 5.2), with a hub in place of the external face.
import { module, scatterMin, select, swapPairs, type Bits, type Words } from '../../author.ts'
import { firstStop, nextOnRim } from '../../oracles/routines/index.ts'
import { isInner, type NumberedDarts } from '../shared/darts.ts'

/**
 * Gives the connected piece with label p a hub, vertex n + p, that stands for the rest of the graph. Arcs that leave
 * the piece end at the hub, the `entering` arcs start there, and all other arcs into the piece are dropped.
 *
 * The rest hangs on the tree and so is connected (Lemma 5.3). Piece and hub are thus a minor of the input (Lemma 2.1),
 * and strongly connected if the entering arcs reach the whole piece. That takes the place of the paper's arcs from each
 * sink component to the root. Darts keep their numbers, since no two-way edge joins two pieces.
 */
export const bubbleGraphs = module(
  'bubble-graphs',
  (darts: NumberedDarts, piece: Words, entering: Bits): NumberedDarts => {
    const { dart, tail, next, arc } = darts
    const own = piece.at(tail)
    const inner = isInner(darts, piece)
    const rim = own.isSome().and(inner.not(), arc.or(swapPairs(entering)))
    const kept = inner.or(rim)
    const atHub = swapPairs(rim)

    // Seen from the hub, the rim runs the other way round.
    const roundHub = scatterMin(dart.length, nextOnRim(darts, inner, rim), dart)
    return {
      dart,
      tail: select(atHub, swapPairs(own).add(piece.length), tail.when(kept)),
      next: select(
        atHub,
        swapPairs(roundHub).bitXor(1).fit(next.bound),
        firstStop(dart, next, kept).at(next.when(kept)),
      ),
      arc: select(atHub, entering, arc.and(kept)),
    }
  },
)
