import type { ClassSymbol, TermSymbol } from '../typer/model/symbols.js';
import type * as Tree from '../typer/model/tree.js';
import { Frame, outerOf, type Variable } from './frames.js';
import { isDeferred, isLocal, mixinsOf } from './placement.js';
import { asRangeLoop } from './range-loop.js';

type Node = Tree.Statement | Tree.Argument;
type Definition = TermSymbol | ClassSymbol;

/**
 * Finds what every closure, local method and local class of an entry captures. Using a local
 * method or class takes what that one captures, so the sets are grown until they hold still.
 */
export class Captures {
  readonly root = new Frame(undefined);
  /** The methods whose body calls themselves. */
  readonly recursive = new Set<TermSymbol>();
  private readonly frames = new Map<object, Frame>();
  private readonly constructorFrames = new Map<ClassSymbol, Frame>();
  private readonly uses: [Variable, Frame][] = [];
  private readonly references: [Definition, Frame][] = [];
  private readonly captured = new Set<Variable>();
  private readonly openMethods: TermSymbol[] = [];

  constructor(statements: readonly Tree.Statement[]) {
    this.visitAll(statements, this.root);
    for (const [variable, frame] of this.uses) if (frame.sees(variable)) frame.use(variable);
    while (this.passCapturesToUsers());
    for (const frame of this.frames.values()) {
      for (const variable of frame.captures) this.captured.add(variable);
    }
  }

  /** By a closure's tree, or by the symbol of a class, a local method or a local lazy value. */
  frameOf(owner: object): Frame {
    return this.frames.get(owner)!;
  }

  /** Where a class's arguments to its parent are evaluated: before there is a `this`. */
  constructorFrameOf(symbol: ClassSymbol): Frame {
    return this.constructorFrames.get(symbol)!;
  }

  /** What a call, or a `new`, passes after the declared arguments. */
  of(symbol: Definition): Variable[] {
    const outer = symbol.kind === 'class' && !symbol.is('library') && outerOf(symbol);
    if (outer) return [outer];
    return isLocal(symbol) ? [...(this.frames.get(symbol)?.captures ?? [])] : [];
  }

  isCaptured(variable: Variable): boolean {
    return this.captured.has(variable);
  }

  private passCapturesToUsers(): boolean {
    let grew = false;
    for (const [symbol, frame] of this.references) {
      for (const variable of this.of(symbol)) {
        const visible = frame.visibleAs(variable);
        if (visible && frame.use(visible)) grew = true;
      }
    }
    return grew;
  }

  private open(owner: object, parent: Frame, defined: readonly Variable[] = []): Frame {
    const frame = new Frame(parent);
    for (const variable of defined) frame.defined.add(variable);
    this.frames.set(owner, frame);
    return frame;
  }

  private visitAll(nodes: readonly (Node | undefined)[], frame: Frame): void {
    for (const node of nodes) if (node) this.visit(node, frame);
  }

  private visit(node: Node, frame: Frame): void {
    switch (node.kind) {
      case 'Ref':
      case 'This':
        this.uses.push([node.symbol, frame]);
        if (node.kind === 'Ref' && isDeferred(node.symbol))
          this.references.push([node.symbol, frame]);
        return;
      case 'Return':
        this.uses.push([node.method, frame]);
        return this.visit(node.value, frame);
      case 'Call':
        return this.visitCall(node, frame);
      case 'New':
        return this.visitConstructorCall(node, frame);
      case 'Lambda':
        return this.visit(node.body, this.open(node, frame, node.params));
      case 'ByName':
        return this.visit(node.body, this.open(node, frame));
      case 'PartialLambda':
        return this.visitCases(node.cases, this.open(node, frame, [node.param]));
      case 'Match':
        this.visit(node.scrutinee, frame);
        return this.visitCases(node.cases, frame);
      case 'Try':
        this.visitAll([node.body, node.finalizer], frame);
        return this.visitCases(node.cases, frame);
      case 'ValDef':
        return this.visitValue(node, frame);
      case 'DefDef':
        return this.visitMethod(node, isLocal(node.symbol) ? this.open(node.symbol, frame) : frame);
      case 'ClassDef':
        return this.visitClass(node, frame);
      default:
        return this.visitAll(childrenOf(node), frame);
    }
  }

  private visitCall(node: Tree.Call, frame: Frame): void {
    const loop = asRangeLoop(node);
    if (loop) {
      const lambdas = [...loop.guards, loop.action];
      for (const { params } of lambdas) frame.defined.add(params[0]);
      return this.visitAll([loop.start, loop.end, ...lambdas.map(({ body }) => body)], frame);
    }
    if (!node.receiver) this.references.push([node.symbol, frame]);
    if (this.openMethods.includes(node.symbol)) this.recursive.add(node.symbol);
    this.visitAll([node.receiver, ...node.args], frame);
  }

  private visitConstructorCall(node: Tree.ConstructorCall | undefined, frame: Frame): void {
    if (!node) return;
    if (!node.outer) this.references.push([node.classSymbol, frame]);
    this.visitAll([node.outer, ...node.args], frame);
  }

  private visitValue({ symbol, value }: Tree.ValDef, frame: Frame): void {
    if (!isLocal(symbol)) return this.visitAll([value], frame);
    frame.defined.add(symbol);
    this.visitAll([value], symbol.is('lazy') ? this.openDeferred(symbol, frame) : frame);
  }

  private openDeferred(symbol: TermSymbol, parent: Frame): Frame {
    const frame = this.open(symbol, parent);
    this.uses.push([symbol, frame]);
    return frame;
  }

  private visitParameters(params: readonly Tree.ParamDef[], frame: Frame): void {
    for (const { symbol, defaultValue } of params) {
      frame.defined.add(symbol);
      this.visitAll([defaultValue], frame);
    }
  }

  private visitMethod(node: Tree.DefDef, frame: Frame): void {
    frame.defined.add(node.symbol);
    if (node.selfCall) {
      const beforeThis = this.constructorFrameOf(node.selfCall.classSymbol);
      this.visitParameters(node.params, beforeThis);
      this.visitAll(node.selfCall.args, beforeThis);
      for (const { symbol } of node.params) frame.defined.add(symbol);
    } else {
      this.visitParameters(node.params, frame);
    }
    this.openMethods.push(node.symbol);
    this.visitAll([node.body], frame);
    this.openMethods.pop();
  }

  private visitClass(node: Tree.ClassDef, parent: Frame): void {
    const { symbol } = node;
    const frame = new Frame(parent, symbol);
    const beforeThis = new Frame(parent, undefined, frame.captures);
    const outer = outerOf(symbol);
    if (outer) frame.captures.add(outer);
    frame.defined.add(symbol);
    this.frames.set(symbol, frame);
    this.constructorFrames.set(symbol, beforeThis);
    if (symbol.module && isLocal(symbol)) {
      parent.defined.add(symbol.module);
      this.references.push([symbol, this.openDeferred(symbol.module, parent)]);
    }
    this.visitParameters(node.params, beforeThis);
    this.visitConstructorCall(node.superCall, beforeThis);
    for (const mixin of mixinsOf(symbol)) this.references.push([mixin, beforeThis]);
    this.visitAll(node.body, frame);
  }

  private visitCases(cases: readonly Tree.Case[], frame: Frame): void {
    for (const { pattern, guard, body } of cases) {
      this.visitPattern(pattern, frame);
      this.visitAll([guard, body], frame);
    }
  }

  private visitPattern(pattern: Tree.Pattern, frame: Frame): void {
    if (pattern.kind === 'Equals') {
      this.visit(pattern.value, frame);
    } else if (pattern.kind === 'Alternatives') {
      for (const alternative of pattern.alternatives) this.visitPattern(alternative, frame);
    } else if (pattern.kind === 'Bind') {
      frame.defined.add(pattern.symbol);
      this.visitAll([pattern.guard, ...pattern.parts.map((part) => part.value)], frame);
      for (const part of pattern.parts) this.visitPattern(part.pattern, frame);
    }
  }
}

/** Of the nodes that neither define nor name a variable. */
function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case 'Select':
      return [node.receiver];
    case 'Assign':
      return [node.target, node.value];
    case 'Operator':
      return node.operands;
    case 'Concat':
      return node.parts;
    case 'Evidence':
      return [...node.parameterTags.values()];
    case 'SamInstance':
      return [node.implementation];
    case 'Block':
      return [...node.statements, node.result];
    case 'If':
      return [node.condition, node.whenTrue, node.whenFalse];
    case 'While':
      return [node.condition, node.body];
    case 'Repeated':
      return node.elements;
    case 'Spread':
      return [node.sequence];
    case 'Convert':
    case 'Ascribe':
    case 'IsInstance':
    case 'Cast':
    case 'Throw':
      return [node.value];
    default:
      return [];
  }
}
