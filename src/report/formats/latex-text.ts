// Any text, as ASCII that pdflatex sets with no package.
import { printable } from '../../support/index.ts'
import { spansOf } from '../typeset.ts'

/** Reads entries such as `≤:le`, each a character and then its name. */
function named(entries: string): [string, string][] {
  return entries
    .trim()
    .split(/\s+/)
    .map((entry) => [entry[0], entry.slice(2)])
}

const MATH_COMMANDS = named(`
  α:alpha β:beta γ:gamma δ:delta ε:varepsilon ζ:zeta η:eta θ:theta κ:kappa λ:lambda μ:mu ν:nu ξ:xi π:pi ρ:rho σ:sigma
  τ:tau φ:varphi χ:chi ψ:psi ω:omega Γ:Gamma Δ:Delta Θ:Theta Λ:Lambda Π:Pi Σ:Sigma Φ:Phi Ω:Omega ℓ:ell
  ∩:cap ∪:cup ⊆:subseteq ⊂:subset ∈:in ∉:notin ∅:emptyset ≤:le ≥:ge ≠:ne ≈:approx ×:times ÷:div ·:cdot ±:pm √:surd
  ∞:infty →:to ←:leftarrow ↔:leftrightarrow ⇄:rightleftharpoons ⇒:Rightarrow ∧:wedge ∨:vee ¬:neg ⊕:oplus
  ⌈:lceil ⌉:rceil ⌊:lfloor ⌋:rfloor`)

/** What is set in math mode. */
const SYMBOLS = new Map<string, string>([
  ...MATH_COMMANDS.map(([symbol, name]) => [symbol, `\\${name} `] as const),
  ...Array.from('₀₁₂₃₄₅₆₇₈₉', (digit, k) => [digit, `{}_${k}`] as const),
  ...named("−:- ′:{}' <:< >:> |:|"),
  ['∛', '{}^3\\!\\surd '],
])

const TEXT = new Map<string, string>([
  ...Array.from('#%&_{}', (special) => [special, `\\${special}`] as const),
  // The default font has no straight quote, backslash, tilde or caret, but the typewriter's has.
  ...Array.from('"\\~^', (special) => [special, `\\texttt{\\char${special.charCodeAt(0)}}`] as const),
  ...named('…:dots §:S ß:ss ø:o Ø:O ł:l Ł:L æ:ae `:`').map(([symbol, name]) => [symbol, `\\${name}{}`] as const),
  // Braces keep a bracket or a star from being read as an argument of `\\`, and the rest from joining their neighbours.
  ...named("[:[ *:* ‘:` ’:' “:`` ”:'' –:-- —:--- $:\\char36").map(([symbol, text]) => [symbol, `{${text}}`] as const),
  ['\u00A0', '~'],
])

/** By combining character. */
const ACCENTS = new Map(
  named('\u0300:` \u0301:\' \u0302:^ \u0303:~ \u0304:= \u0306:u \u0307:. \u0308:" \u030A:r \u030B:H \u030C:v \u0327:c'),
)

function character(symbol: string): string {
  if (TEXT.has(symbol)) return TEXT.get(symbol)!
  if (SYMBOLS.has(symbol)) return `\\ensuremath{${SYMBOLS.get(symbol)!.trimEnd()}}`
  if (symbol <= '~') return symbol
  const [run] = spansOf(symbol)
  if (run.raised) return `\\textsuperscript{${run.text}}`
  const [letter, accent, more] = symbol.normalize('NFD')
  if (/[A-Za-z]/.test(letter) && ACCENTS.has(accent) && !more) return `\\${ACCENTS.get(accent)}{${letter}}`
  return `{[}U+${symbol.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}]`
}

export function latexText(text: string): string {
  // Two hyphens would become a dash.
  return printable(text)
    .normalize('NFC')
    .replace(/./gu, (symbol, at: number, whole: string) => (whole.startsWith('--', at) ? '-{}' : character(symbol)))
}

export function latexProse(text: string): string {
  return spansOf(text)
    .map((run) => (run.raised ? `\\textsuperscript{${latexText(run.text)}}` : latexText(run.text)))
    .join('')
}

/** A formula in n is set as mathematics, and anything else as prose. */
export function latexMath(text: string): string {
  const runs = spansOf(text)
  const others = runs.map((run) => run.text.replace(/polylog|poly|log|[nO\d ()+/.,]/g, '')).join('')
  if (!text || !Array.from(others).every((symbol) => SYMBOLS.has(symbol))) return latexProse(text)
  const names: Record<string, string> = {
    log: '\\log ',
    poly: '\\mathrm{poly}',
    polylog: '\\mathop{\\mathrm{polylog}}',
    ',': '{,}',
  }
  const formula = (source: string): string =>
    source
      .replace(/polylog|poly|log|./gu, (token) => names[token] ?? SYMBOLS.get(token) ?? token)
      .replace(/\\surd (\w|\([^()]*\))/g, (_, root: string) => `\\sqrt{${root.replace(/[()]/g, '')}}`)
      .replaceAll('{}^3\\!\\sqrt', '\\sqrt[3]')
  const set = runs.map((run, k) =>
    run.raised ? `${runs[k - 1]?.raised ? '{}' : ''}^{${formula(run.text)}}` : formula(run.text),
  )
  return `$${set.join('')}$`
}
