import { InputError, authorsLine } from '../support/index.ts'

/** A mistake in a circuit's text, found while building or evaluating it. It names the module and the line. */
export class CircuitError extends InputError {
  override name = 'CircuitError'

  constructor(cause: string, path: string, site: Error | undefined) {
    const line = site && authorsLine(site)
    super(`${line ? `${line}: ` : ''}in ${path ? `module ${path}` : 'the top module'}: ${cause}`)
  }
}

/** A function given to `wire`, `constant` or `lookup` is no fixed table, so the circuit has no fixed gates. */
export class UnfixedTable extends CircuitError {}

/** The stack here, deep enough to get past the language's own frames. */
export function currentSite(): Error {
  const limit = Error.stackTraceLimit
  Error.stackTraceLimit = 20
  const site = new Error()
  Error.stackTraceLimit = limit
  return site
}

const SITES_KEPT = 50_000
const sites = new Map<string, Error>()

/** As `currentSite`, but one object for each stack. Where there are source maps, writing a stack out is slow. */
export function sharedSite(): Error {
  const hooks: { prepareStackTrace?: (error: Error, frames: string[]) => unknown } = Error as object
  const usual = hooks.prepareStackTrace
  hooks.prepareStackTrace = (_, frames) => frames.join()
  const raw = currentSite().stack!
  hooks.prepareStackTrace = usual
  if (sites.size >= SITES_KEPT) sites.clear()
  if (!sites.has(raw)) sites.set(raw, currentSite())
  return sites.get(raw)!
}
