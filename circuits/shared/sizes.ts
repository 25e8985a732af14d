import { module, scanSum, scatterMax, sort, type Size, type Words } from '../../author.ts'

/** For each of `labels` labels, the total weight of the lanes that carry it: by default, their number. None if none does. */
export const sumByLabel = module('sum-by-label', (labels: Size, label: Words, weight?: Words): Words => {
  const { order } = sort({ key: label })
  const segment = label.at(order)
  const value = weight ? weight.at(order) : order.isSome().toWords()
  return scatterMax(labels, segment, scanSum({ value, segment }).prefix)
})
