// Constant-depth gadgets on words. A word's bits lie along one axis, lowest first; the last is set only in none,
// which has all bits set. Every other axis is carried along, so these serve lanes and pairs of lanes alike.
import { FALSE, TRUE } from '../../netlist/netlist.ts'
import { axis, not, over, remap, rename, wires, type Axis, type Bus, type Net } from './net.ts'

export interface Word {
  readonly bus: Bus
  readonly bit: Axis
}

const top = (bit: Axis): number => Number(bit.size) - 1

/** Bit k of a number, where −1 is none. */
export function digit(word: bigint | number, k: number): number {
  return Number((BigInt(word) >> BigInt(k)) & 1n)
}

export function isNone({ bus, bit }: Word): Bus {
  return remap(bus, bit, [], (old) => old(top(bit)))
}

/** The word times 2^by, on another axis of bits. Wiring: new bits copy the last one, so none stays none. */
export function shifted({ bus, bit }: Word, to: Axis, by = 0): Bus {
  return remap(bus, bit, [to], (old, k) => old(k === top(to) || k < by ? top(bit) : Math.min(k - by, top(bit))))
}

/** Two words on one axis of bits, wide enough for both. */
export function aligned(a: Word, b: Word): { a: Bus; b: Bus; bit: Axis } {
  const bit = axis(a.bit.size > b.bit.size ? a.bit.size : b.bit.size)
  return { a: shifted(a, bit), b: shifted(b, bit), bit }
}

/** Flips the last bit, so that none compares below every number. */
export function noneLeast(bus: Bus, bit: Axis): Bus {
  return remap(bus, bit, [bit], (old, k) => old(k) ^ Number(k === top(bit)))
}

export function xor(net: Net, a: Bus, b: Bus): Bus {
  return net.or(net.and(a, not(b)), net.and(not(a), b))
}

export function choose(net: Net, condition: Bus, yes: Bus, no: Bus): Bus {
  return net.or(net.and(condition, yes), net.and(not(condition), no))
}

export function equal(net: Net, a: Bus, b: Bus, bit: Axis): Bus {
  return not(net.or(over(net.and(a, not(b)), bit), over(net.and(not(a), b), bit)))
}

/** a < b: at some bit a has 0 and b has 1, and at no higher bit is it the other way round. */
export function less(net: Net, a: Bus, b: Bus, bit: Axis): Bus {
  const higher = axis(bit.size)
  const notAbove = remap(net.or(not(a), b), bit, [bit, higher], (old, k, j) => (j > k ? old(j) : TRUE))
  return net.or(over(net.and(not(a), b, over(notAbove, higher)), bit))
}

/** a + b by carry look-ahead: a carry enters bit k if a lower bit generates it and all between pass it on. */
export function sum(net: Net, a: Bus, b: Bus, bit: Axis): Bus {
  const [origin, between] = [axis(bit.size), axis(bit.size)]
  const generates = remap(net.and(a, b), bit, [bit, origin], (old, k, j) => (j < k ? old(j) : FALSE))
  const differs = xor(net, a, b)
  const passes = remap(differs, bit, [bit, origin, between], (old, k, j, i) => (j < i && i < k ? old(i) : TRUE))
  return xor(net, differs, net.or(over(net.and(generates, over(passes, between)), origin)))
}

/** For each position t on `targets`, whether the word is t. */
export function decode(net: Net, { bus, bit }: Word, targets: Axis): Bus {
  const matches = remap(bus, bit, [targets, bit], (old, t, k) =>
    t >= 2 ** top(bit) ? FALSE : old(k) ^ digit(t, k) ^ 1,
  )
  return net.and(over(matches, bit))
}

/** The word that is chosen along `among`, or none if there is no such. All that are chosen must be equal. */
export function chosenWord(net: Net, chosen: readonly Bus[], candidates: Bus, among: Axis): Bus {
  return net.and(over(net.or(...chosen.map(not), candidates), among))
}

/** A constant table: the row where `chosen` is true, or none. Each output bit reads the rows in which it is 0. */
export function tableRow(
  net: Net,
  chosen: Bus,
  rows: readonly Axis[],
  bit: Axis,
  entry: (...row: number[]) => number,
): Bus {
  const others = chosen.axes.filter((each) => !rows.includes(each))
  const axes = [bit, ...rows, ...others]
  const places = chosen.axes.map((each) => axes.indexOf(each))
  const zeros = wires(axes, [chosen], (...point) =>
    digit(entry(...point.slice(1, 1 + rows.length)), point[0]) ? FALSE : chosen.at(...places.map((p) => point[p])),
  )
  return not(net.or(over(zeros, ...rows)))
}

/** For each word along `among`, whether no rival is better. `rivals` says which pairs compete; by default, all. */
export function unbeaten(
  net: Net,
  { bus, bit }: Word,
  among: Axis,
  best: 'least' | 'greatest',
  rivals?: (rival: Axis) => Bus,
): Bus {
  const rival = axis(among.size)
  const mine = best === 'least' ? bus : not(noneLeast(bus, bit))
  const better = less(net, rename(mine, among, rival), mine, bit)
  return not(net.or(over(rivals ? net.and(better, rivals(rival)) : better, rival)))
}
