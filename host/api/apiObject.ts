import { notImplemented } from "../model/excelError";

function describeMember(object: object, name: string): PropertyDescriptor | undefined {
  for (let owner = object; owner !== ApiObject.prototype; owner = Object.getPrototypeOf(owner)) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, name);
    if (descriptor) return descriptor;
  }
  return undefined;
}

/**
 * The host's side of an Excel API object. A subclass's getters, setters and methods are the members that the add-in
 * can use; any other is refused with ApiNotFound.
 */
export abstract class ApiObject {
  getMember(name: string): unknown {
    const getter = describeMember(this, name)?.get;
    if (!getter) throw this.refusal(name);
    return getter.call(this);
  }

  setMember(name: string, value: unknown): void {
    const setter = describeMember(this, name)?.set;
    if (!setter) throw this.refusal(`${name} =`);
    setter.call(this, value);
  }

  callMember(name: string, args: unknown[]): unknown {
    // office.js raises events only where it has a handler, so the host needn't know which are wanted.
    if (/^_(Unr|R)egister(DataChanged|Calculated|Added|Deleted|Activated|SelectionChanged)Event$/.test(name))
      return undefined;
    const method: unknown = describeMember(this, name)?.value;
    if (typeof method !== "function") throw this.refusal(`${name}()`);
    return method.apply(this, args);
  }

  /** A navigation property. */
  getChild(name: string): unknown {
    return this.getMember(name);
  }

  /** What office.js needs to find this object again in a later batch. */
  identity(): Record<string, unknown> {
    return {};
  }

  protected refusal(member: string): Error {
    return notImplemented(`${this.constructor.name}.${member}`);
  }
}

export abstract class Collection<Item extends ApiObject> extends ApiObject {
  abstract items(): Item[];

  getCount(): number {
    return this.items().length;
  }
}
