import type { DependencyNode } from '../runtime/dependency-graph.js';
import type { ClassSymbol, TermSymbol } from '../typer/model/symbols.js';
import type { Captures } from './captures.js';
import { callRuntime, identifier, member, quote } from './js-text.js';
import { nameOf } from './names.js';

interface ClassCode {
  readonly symbol: ClassSymbol;
  readonly lines: readonly string[];
}

/** The JavaScript of one entry while it is written. Every definition stands at its top level. */
export class Unit {
  /** By the tree of a closure, since the typer may share one tree between two places. */
  readonly sites = new Map<object, string>();
  /** Constructor parameters that something other than the constructor reads. */
  readonly retainedFields = new Set<TermSymbol>();
  readonly nodes = new Map<string, DependencyNode>();
  private readonly links = new Map<string, string>();
  private readonly constants = new Map<string, string>();
  private readonly wanted = new Set<string>();
  private readonly exported = new Set<string>();
  private readonly functions: string[] = [];
  private readonly classes: ClassCode[] = [];
  private nameCount = 0;

  constructor(
    readonly id: number,
    readonly captures: Captures,
  ) {}

  freshName(hint: string): string {
    return `$${identifier(hint, ++this.nameCount)}`;
  }

  /** A name for something outside the unit, looked up once when the unit loads. */
  link(hint: string, code: string): string {
    if (!this.links.has(code)) this.links.set(code, this.freshName(hint));
    return this.links.get(code)!;
  }

  /** A name for a value that is built once, after the unit's classes. */
  constant(hint: string, code: string): string {
    if (!this.constants.has(code)) this.constants.set(code, this.freshName(hint));
    return this.constants.get(code)!;
  }

  libraryObject(name: string): string {
    return this.link(name.split('.').at(-1)!, callRuntime('libraryObject', quote(name)));
  }

  cell(symbol: TermSymbol): string {
    return this.link(symbol.name, callRuntime('globalCell', quote(nameOf(symbol))));
  }

  classOf(symbol: ClassSymbol): string {
    if (!symbol.is('library')) return this.definition(nameOf(symbol));
    return this.link(symbol.name, callRuntime('libraryClass', quote(symbol.qualifiedName)));
  }

  /** A function, a class or an object that this unit or an earlier one defines. */
  definition(name: string): string {
    this.wanted.add(name);
    return name;
  }

  export(name: string): void {
    this.exported.add(name);
  }

  isDefined(name: string): boolean {
    return this.exported.has(name);
  }

  /** Gives a global the value that code sees if it runs before the definition does. */
  presetGlobal(symbol: TermSymbol, zero: string): void {
    this.functions.push(`${this.cell(symbol)}.value ??= ${zero};`);
  }

  addFunction(lines: readonly string[]): void {
    this.functions.push(...lines);
  }

  addClass(symbol: ClassSymbol, lines: readonly string[]): void {
    this.classes.push({ symbol, lines });
  }

  addNode(id: string, uses: Iterable<string>, details: Omit<DependencyNode, 'uses'> = {}): void {
    const known = this.nodes.get(id);
    this.nodes.set(id, { ...known, ...details, uses: [...(known?.uses ?? []), ...uses] });
  }

  /** Whether the unit refers to this global value. */
  mentions(symbol: TermSymbol): boolean {
    return this.links.has(callRuntime('globalCell', quote(nameOf(symbol))));
  }

  render(entryBody: readonly string[]): string[] {
    const declare = ([code, name]: [string, string]): string => `const ${name} = ${code};`;
    const imported = [...this.wanted].filter((name) => !this.exported.has(name));
    const parentsFirst = this.classes.toSorted(
      (a, b) => a.symbol.linearization.length - b.symbol.linearization.length,
    );
    return [
      `'use strict';`,
      ...imported.map((name) => declare([member('definitions', name), name])),
      ...[...this.links].map(declare),
      ...this.functions,
      ...parentsFirst.flatMap((each) => each.lines),
      ...[...this.constants].map(declare),
      ...[...this.exported].map((name) => `${member('definitions', name)} = ${name};`),
      ...entryBody,
    ];
  }
}
