// Users' text, made safe for each place that shows it.

/** Spells out what cannot be shown: controls, marks that reorder the text around them, and what XML forbids. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Bidi_Control}\p{Cs}\u2028\u2029\ufffe\uffff]/gu,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

const ENTITIES: Readonly<Record<string, string>> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' }

/** For XML and HTML, in text and in quoted attributes. Whatever is `special` can be read back exactly. */
export function withEntities(text: string, special = /[&<>"\p{Cc}]/gu): string {
  return text.replace(special, (character) => `&${ENTITIES[character] ?? `#${character.codePointAt(0)}`};`)
}

/** Text to be shown in SVG or HTML. */
export function escapeXml(text: string): string {
  return withEntities(printable(text))
}

/** A word as a POSIX shell needs it written. */
export function shellWord(word: string): string {
  return /^[\w./:=@+-][\w./:=@+#-]*$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`
}

/** For a message: in quotes, and short. */
export function quoted(text: string): string {
  return printable(JSON.stringify(shortened(text, 41)))
}

/** Cuts off the end of a long text. */
export function shortened(text: string, most: number): string {
  const characters = Array.from(text.slice(0, 2 * most + 2))
  return characters.length > most ? `${characters.slice(0, most - 1).join('')}…` : text
}

/** Cuts out the middle of a long name, since names tend to differ at their ends. */
export function clip(text: string, most: number): string {
  const characters = Array.from(text)
  if (characters.length <= most) return text
  const half = Math.floor((most - 1) / 2)
  return `${characters.slice(0, half).join('')}…${characters.slice(-half).join('')}`
}

/** A file's ending, with its dot and in lower case, or ''. */
export function extensionOf(path: string): string {
  return /(?<=[^/\\])\.[^./\\]*$/.exec(path)?.[0].toLowerCase() ?? ''
}

export function capital(text: string): string {
  return text.replace(/^[a-z]/, (first) => first.toUpperCase())
}
