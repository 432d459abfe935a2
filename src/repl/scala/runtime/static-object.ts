import { registerObject } from '../../../engine/values/class-registry.js';
import { allocate } from './callable.js';
import type { UserClass } from './classes.js';
import { installCell, type Cell } from './globals.js';
import { noteDefinition, objectName } from './source-names.js';

/**
 * A top-level `object`, or one nested in such. Its own fields are globals, so a task takes only
 * those that it uses. This cell holds the rest: whether it has started, and its inherited fields.
 */
export class StaticObject implements Cell {
  private readonly instance: object;
  private started = false;

  constructor(
    id: string,
    private readonly objectClass: UserClass,
  ) {
    const name = objectName(objectClass.uniqueName);
    noteDefinition(name);
    this.instance = registerObject(name, allocate(objectClass.prototype));
    installCell(id, this);
  }

  get(): object {
    if (!this.started) this.start();
    return this.instance;
  }

  get value(): unknown {
    return this.started ? { ...this.instance } : undefined;
  }

  set value(fields: unknown) {
    this.started = fields !== undefined;
    for (const key of Object.keys(this.instance).reverse())
      Reflect.deleteProperty(this.instance, key);
    Object.assign(this.instance, fields);
  }

  private start(): void {
    this.started = true;
    try {
      Object.assign(this.instance, new this.objectClass());
      this.objectClass.initialize(this.instance);
    } catch (error) {
      this.started = false;
      throw error;
    }
  }
}
