// A request, cut into tasks. The cut depends on the request alone, so jobs and shards change no result.
import { modelExpanding, type Model } from '../cost/models.ts'
import { processorsOf, withDefaults } from '../definition/build.ts'
import type { Circuit } from '../definition/circuit.ts'
import { claimInWords, optionsInWords, type Effort, type Experiment, type Options } from '../definition/claims.ts'
import { parseClaim } from '../growth/claim.ts'
import type { Oracle } from '../language/dag.ts'
import { InputError, remembered } from '../support/index.ts'
import { circuitAssumptions } from './assumptions.ts'
import type { Quantity } from './growth/members.ts'
import type { Statement, Sweep, Verification } from './results.ts'
import { selectClaims, withoutBlanks, type Selected, type Subject, type VerifyRequest } from './select.ts'

/** A verification without its evidence. It is plain data, so that shards can be merged with no circuit at hand. */
export interface Outline extends Pick<Verification, 'effort' | 'seed' | 'graphs'> {
  readonly claims: PlannedClaim[]
  readonly sweeps: Pick<Sweep, 'id' | 'circuit' | 'options' | 'expand'>[]
}

export interface PlannedClaim {
  readonly statement: Statement
  readonly sweeps: readonly string[]
  readonly assumptions: readonly string[]
}

/** A circuit under one choice of options. */
export interface Variant {
  readonly circuit: Circuit
  readonly options: Options
}

export interface SweepPlan extends Variant {
  readonly id: string
  /** The names of the oracles to expand. */
  readonly expand: readonly string[] | 'all'
  /** The models in which settled depth is wanted. */
  readonly models: Set<Model>
}

interface GrowthPlan extends Variant {
  readonly id: string
  /** By the claim's place in the outline. */
  readonly quantities: Map<number, Quantity>
}

/** A search runs as the first sweep of its variant does, and its runs are counted there. */
interface SearchPlan extends SweepPlan, Pick<GrowthPlan, 'quantities'> {}

interface GatePlan extends Variant {
  readonly id: string
  readonly model: Model
  /** Their places in the outline. */
  readonly claims: number[]
}

export type Task =
  | ({ readonly kind: 'headroom' } & SearchPlan)
  | ({ readonly kind: 'rare' } & SweepPlan)
  | ({ readonly kind: 'gates' } & GatePlan)
  | ({ readonly kind: 'growth' } & GrowthPlan)
  | ({
      readonly kind: 'experiment'
      readonly id: string
      readonly claim: number
      readonly experiment: Experiment
    } & Pick<Subject, 'circuit'> &
      Pick<Variant, 'options'>)
  /** A portion is a batch of the user's graphs, or else every `portions`-th sample. */
  | ({ readonly kind: 'runs'; readonly portion: number; readonly portions: number } & SweepPlan)

export interface Plan {
  readonly request: VerifyRequest
  readonly outline: Outline
  readonly tasks: readonly Task[]
  /** Shards of version 1 know only so many, from the start of the list. */
  readonly tasksInVersion1: number
}

const PORTIONS: Record<Effort, number> = { quick: 2, standard: 8, exhaustive: 64 }

export function expander(expand: SweepPlan['expand']): (oracle: Oracle) => boolean {
  return (oracle) => expand === 'all' || expand.includes(oracle.name)
}

/** `batches` is the number of batches of the user's graphs, if there are any. */
export function planFor(subjects: readonly Subject[], request: VerifyRequest, batches?: number): Plan {
  const planner = new Planner()
  const claims = selectClaims(subjects, request).map((selected, index) => planner.add(selected, index))
  const sweeps = [...planner.sweeps.values()]
  const runs = sweeps.flatMap((sweep) => {
    const portions = sweep.expand === 'all' ? 1 : (batches ?? PORTIONS[request.effort])
    return Array.from({ length: portions }, (_, portion): Task => ({ kind: 'runs', ...sweep, portion, portions }))
  })
  const growths = Array.from(planner.growths.values(), (growth): Task => ({ kind: 'growth', ...growth }))
  const { effort, seed, graphs } = request
  const named = sweeps.map(({ id, circuit, options, expand }) => ({ id, circuit: circuit.name, options, expand }))
  const searches = [...planner.searches.values()].flatMap((search): Task[] => [
    { kind: 'headroom', ...search },
    ...(graphs ? [] : [{ kind: 'rare', ...search } as const]),
  ])
  const gates = Array.from(planner.gates.values(), (plan): Task => ({ kind: 'gates', ...plan }))
  const first = [...growths, ...planner.experiments, ...runs]
  const outline = { effort, seed, graphs, claims, sweeps: named }
  return { request, outline, tasks: [...first, ...searches, ...gates], tasksInVersion1: first.length }
}

/** Gathers claims, so that those about one variant share its builds and its runs. */
class Planner {
  readonly growths = new Map<string, GrowthPlan>()
  readonly sweeps = new Map<string, SweepPlan>()
  readonly searches = new Map<string, SearchPlan>()
  readonly gates = new Map<string, GatePlan>()
  readonly experiments: Task[] = []

  add({ subject: { name, circuit }, claim, options: stated }: Selected, index: number): PlannedClaim {
    const { source = '', role, note, assumptions = [] } = claim
    const rest = { source, role, note, options: stated, expected: role ? 'refuted' : 'supported' } as const
    if (!('claim' in claim)) {
      const { model, measure, bound } = claim
      this.experiments.push({ kind: 'experiment', id: name, claim: index, experiment: claim, circuit, options: stated })
      const statement = { circuit: name, claim: claimInWords(claim), model, measure, bound, ...rest, expand: [] }
      return { statement, sweeps: [], assumptions: [...(circuit?.assumptions ?? []), ...assumptions] }
    }
    if (!circuit) throw new InputError(`${name} is no circuit, so it can claim no bound`)
    const { model: plain, measure, boundText } = parseClaim(claim.claim)
    if (measure === 'brent') processorsOf(circuit)
    const expand = [...new Set(claim.expand?.map(({ oracle }) => oracle.name))].sort()
    const model = modelExpanding(plain.name, expand)
    const options = withoutBlanks(withDefaults(circuit, stated))
    const id = [name, ...optionsInWords(options)].join(' ')
    remembered(this.growths, id, () => ({ id, circuit, options, quantities: new Map() })).quantities.set(index, {
      model,
      measure,
    })

    const sweeps = [this.sweep(id, { circuit, options }, expand)]
    remembered(this.searches, id, () => ({ ...sweeps[0], quantities: this.growths.get(id)!.quantities }))
    if (model.name !== 'pram') {
      remembered(this.gates, `${sweeps[0].id} ${model.name}`, () => ({
        id,
        circuit,
        options,
        model,
        claims: [],
      })).claims.push(index)
    }
    if (model.measures[measure] === 'depth') sweeps[0].models.add(model)
    if (model.name === 'ac' || model.name === 'nc') sweeps.push(this.sweep(id, { circuit, options }, 'all'))
    return {
      statement: { circuit: name, claim: claim.claim, model: model.name, measure, bound: boundText, ...rest, expand },
      sweeps: sweeps.map((sweep) => sweep.id),
      assumptions: [...circuitAssumptions(circuit, model, measure), ...assumptions],
    }
  }

  private sweep(name: string, variant: Variant, expand: SweepPlan['expand']): SweepPlan {
    const expanded = expand === 'all' ? 'all oracles' : expand.join(', ')
    const id = expanded ? `${name}, ${expanded} expanded` : name
    return remembered(this.sweeps, id, () => ({ id, ...variant, expand, models: new Set() }))
  }
}
