import { firstParallel } from '../../edges.ts'
import type { Digraph } from '../../types.ts'
import type { GraphBuilder } from '../input/builder.ts'
import type { DotLexer } from './dot-lexer.ts'

/** A graph or subgraph. One with a name may be opened again, and then keeps its vertices. */
class Scope {
  children?: Map<string, Scope>
  /** The stretches of the list of mentions that its bodies cover, and that `members` does not yet hold. */
  stretches: [number, number][] = []
  members: number[] = []
}

/** One end of an edge statement. */
type Operand = number[] | Scope

/** Graphviz's grammar by recursive descent. Attributes and ports are parsed and dropped. */
export class DotParser {
  private directed = false
  /** Every vertex named inside a subgraph, in order and with repeats. */
  private readonly mentions: number[] = []
  private depth = 0
  private readonly lexer: DotLexer
  private readonly builder: GraphBuilder

  constructor(lexer: DotLexer, builder: GraphBuilder) {
    this.lexer = lexer
    this.builder = builder
  }

  /** Stops on the closing brace, and reads nothing past it. */
  graph(alwaysUndirected: boolean): Digraph {
    const { lexer } = this
    const strict = lexer.accept('strict')
    this.directed = lexer.accept('digraph')
    if (!this.directed && !lexer.accept('graph')) throw lexer.unexpected('"graph" or "digraph"')
    if (this.atId()) this.id()
    this.body(new Scope())
    const graph = this.builder.finish()
    return strict ? withoutRepeats(graph, this.directed && !alwaysUndirected) : graph
  }

  private body(scope: Scope): void {
    this.lexer.expect('{')
    while (this.lexer.kind !== '}') {
      this.statement(scope)
      this.lexer.accept(';')
    }
  }

  private statement(scope: Scope): void {
    const { lexer } = this
    if (lexer.accept('graph') || lexer.accept('node') || lexer.accept('edge')) {
      // Graphviz accepts a macro's name here, and ignores it.
      if (this.atId()) {
        this.id()
        lexer.expect('=')
      }
      if (lexer.kind !== '[') throw lexer.unexpected('"["')
    } else if (this.atId()) {
      const name = this.id()
      if (lexer.accept('=')) return void this.id()
      this.edges(this.nodes(name), scope)
    } else this.edges(this.subgraph(scope, 'a statement or "}"'), scope)
    this.attributes()
  }

  private edges(first: Operand, scope: Scope): void {
    const { lexer } = this
    const [operator, other] = this.directed ? ['->', '--'] : ['--', '->']
    const operands = [first]
    while (lexer.accept(operator)) {
      operands.push(this.atId() ? this.nodes(this.id()) : this.subgraph(scope, 'a vertex or a subgraph'))
    }
    if (lexer.kind === other) throw lexer.unexpected(`"${operator}" in a ${this.directed ? 'digraph' : 'graph'}`)
    for (let at = 1; at < operands.length; at++) this.join(this.members(operands[at - 1]), this.members(operands[at]))
  }

  private join(tails: readonly number[], heads: readonly number[]): void {
    if (heads.length === 0) return
    this.builder.allow('arcs', this.builder.arcCount + tails.length * heads.length * (this.directed ? 1 : 2))
    for (const tail of tails) for (const head of heads) this.builder.link(tail, head, this.directed)
  }

  /** A list such as `a:port:n, b`, whose first name has been read. */
  private nodes(first: string): number[] {
    const vertices: number[] = []
    for (let name = first; ; name = this.id()) {
      const vertex = this.builder.vertex(name)
      vertices.push(vertex)
      if (this.depth > 0) this.mentions.push(vertex)
      this.builder.allow('arcs', Math.max(vertices.length, this.mentions.length))
      for (let parts = 0; parts < 2 && this.lexer.accept(':'); parts++) this.id()
      if (!this.lexer.accept(',')) return vertices
    }
  }

  private subgraph(parent: Scope, wanted: string): Scope {
    const { lexer } = this
    let scope = new Scope()
    if (!lexer.accept('subgraph')) {
      if (lexer.kind !== '{') throw lexer.unexpected(wanted)
    } else if (this.atId()) {
      const name = this.id()
      parent.children ??= new Map()
      parent.children.set(name, (scope = parent.children.get(name) ?? scope))
      this.builder.allow('vertices', parent.children.size)
    }
    this.builder.allow('nesting', ++this.depth)
    const start = this.mentions.length
    this.body(scope)
    if (this.mentions.length > start) scope.stretches.push([start, this.mentions.length])
    this.depth--
    lexer.advance()
    return scope
  }

  /** A subgraph's vertices are gathered only when an edge needs them, so deep clusters cost nothing. */
  private members(operand: Operand): readonly number[] {
    if (Array.isArray(operand)) return operand
    if (operand.stretches.length > 0) {
      const members = new Set(operand.members)
      for (const [start, end] of operand.stretches) for (let at = start; at < end; at++) members.add(this.mentions[at])
      operand.members = [...members].sort((a, b) => a - b)
      operand.stretches = []
    }
    return operand.members
  }

  private attributes(): void {
    const { lexer } = this
    while (lexer.accept('[')) {
      while (!lexer.accept(']')) {
        this.id('an attribute or "]"')
        lexer.expect('=')
        this.id('a value')
        if (!lexer.accept(',')) lexer.accept(';')
      }
    }
  }

  private atId(): boolean {
    return this.lexer.kind === 'name' || this.lexer.kind === 'string'
  }

  private id(wanted = 'a name'): string {
    const { lexer } = this
    let { value } = lexer
    if (lexer.accept('name')) return value
    if (!lexer.accept('string')) throw lexer.unexpected(wanted)
    while (lexer.accept('+')) {
      value += lexer.value
      if (!lexer.accept('string')) throw lexer.unexpected('a quoted string after "+"')
    }
    return value
  }
}

/** `strict` says that a repeated edge is the same edge. */
function withoutRepeats({ names, tails, heads }: Digraph, directed: boolean): Digraph {
  const first = firstParallel({ n: names.length, tails, heads }, directed)
  const keep = (_: number, arc: number): boolean => first[arc] === (directed ? arc : arc & ~1)
  return { names, tails: tails.filter(keep), heads: heads.filter(keep) }
}
