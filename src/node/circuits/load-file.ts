// Running a user's circuit file.
import { readFile, realpath } from 'node:fs/promises'
import { createJiti } from 'jiti'
import { isCircuit, type Circuit } from '../../definition/circuit.ts'
import { CircuitError } from '../../language/mistake.ts'
import { InputError, causeOf, fileError, unknownName, usersLine } from '../../support/index.ts'

const PACKAGE = 'polylog-circuits'

/**
 * Its imports of the package get `library`, so nothing need be installed beside it, and a second copy that is installed
 * there is not mixed with the one that is running.
 */
export async function loadCircuitFile(path: string, library: object): Promise<Circuit> {
  const fail = (error: unknown): Promise<never> => Promise.reject(fileError(path, 'read', error))
  const [source, filename] = [await readFile(path, 'utf8').catch(fail), await realpath(path).catch(fail)]
  const jiti = createJiti(filename, {
    virtualModules: { [PACKAGE]: refusingTypos(library) },
    fsCache: false,
    moduleCache: false,
  })
  // Run asynchronously, a file hands its JavaScript helpers to Node, which knows nothing of `library`.
  const run = async (async: boolean): Promise<unknown> =>
    jiti.evalModule(source.replace(/^\uFEFF/, ''), { filename, async, forceTranspile: true })
  const exports = await run(false)
    .catch((error: unknown) => (isTopLevelAwait(error) ? run(true) : Promise.reject(error)))
    .catch((error: unknown) => Promise.reject(inOneLine(error, path)))
  return exportedCircuit(exports, path)
}

/** The file is not type-checked, and would otherwise get `undefined` for a misspelt import. */
function refusingTypos(library: object): object {
  const exports: Record<string, unknown> = { ...library, __esModule: true }
  // jiti looks in the default export for a name that the module lacks.
  return (exports.default = new Proxy(exports, {
    get(target, name): unknown {
      if (typeof name === 'symbol' || name === 'then' || name in target) return Reflect.get(target, name)
      // Not an InputError, so that whoever catches it adds the line.
      throw new Error(unknownName('export', name, Object.keys(library), PACKAGE).message)
    },
  }))
}

function isTopLevelAwait(error: unknown): boolean {
  return error instanceof SyntaxError && /\bawait\b|reserved word/.test(error.message)
}

function inOneLine(error: unknown, path: string): InputError {
  if (error instanceof CircuitError) return error
  const message = error instanceof Error ? error.message : ''
  const [, cause, place] =
    /^(?:ParseError|BABEL_PARSE_ERROR): (?:.*?: )??([^\n]*?)\s*\n\s*(.+:\d+):\d+$/s.exec(message) ?? []
  if (place) return new InputError(`${place}: syntax error: ${cause}`, { cause: error })
  return new InputError(`${usersLine(error) ?? path}: ${causeOf(error)}`, { cause: error })
}

/** The default export, or else the only circuit among the named ones. */
function exportedCircuit(exports: unknown, path: string): Circuit {
  // A copy has the file's own exports, without the default that jiti makes up for a file that has none.
  const named: Record<string, unknown> = { ...Object(exports) }
  const main = [named.default, named].find(isCircuit)
  if (main) return main
  const others = Object.keys(named).filter((name) => isCircuit(named[name]))
  if (others.length === 1 && named.default === undefined) return named[others[0]] as Circuit
  const found =
    named.default !== undefined
      ? 'its default export is not a circuit'
      : others.length > 1
        ? `it exports several circuits (${others.join(', ')}), and none by default`
        : 'it exports no circuit'
  throw new InputError(`${path}: ${found}; write \`export default defineCircuit({ … })\``)
}
