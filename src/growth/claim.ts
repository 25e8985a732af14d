import { modelNamed, type Model } from '../cost/models.ts'
import { InputError, locating, unknownName } from '../support/index.ts'
import { parseBound, type Bound } from './bound.ts'

export interface ParsedClaim {
  readonly model: Model
  readonly measure: string
  readonly bound: Bound
  readonly boundText: string
}

const FORM = "expected MODEL.MEASURE <= BOUND, such as 'oracle.depth <= log^2 n'"

/** Reads `MODEL.MEASURE <= BOUND`. */
export function parseClaim(text: string): ParsedClaim {
  return locating(`claim ${JSON.stringify(text.slice(0, 60))}`, () => parse(text.trim().replace(/\s+/g, ' ')))
}

function parse(text: string): ParsedClaim {
  if (/[>≥]/.test(text)) throw new InputError(`only upper bounds are judged; ${FORM}`)
  const match = /^(\w+) ?\. ?(\w+) ?(?:<=|≤|⩽|(?:=|∈| in| is)(?= ?[OÕ]\()) ?(.*)$/.exec(text)
  if (!match) throw new InputError(FORM)
  const [, modelName, measureName, boundText] = match
  const model = modelNamed(modelName.toLowerCase())
  const measures = [...Object.keys(model.measures), ...(model.name === 'pram' ? ['brent'] : [])]
  const measure = measures.find((name) => name.toLowerCase() === measureName.toLowerCase())
  if (measure) return { model, measure, bound: parseBound(boundText), boundText }
  if (['size', 'depth', 'time', 'work', 'gates', 'wires'].includes(measureName)) {
    throw new InputError(`the ${model.name} model has no ${measureName}; choose from ${measures.join(', ')}`)
  }
  throw unknownName('measure', measureName, measures)
}
