import type { Recording } from "../model/fileState";
import { ApiObject } from "./apiObject";

/**
 * Notes what is set on an object that nothing draws, such as a chart, for tests to read. office.js sends only names
 * that exist in Excel, so any is taken; reading what was never set is refused.
 */
export class Recorder extends ApiObject {
  readonly #recording: Recording;
  readonly #beforeChange: () => void;

  constructor(recording: Recording, beforeChange: () => void = () => undefined) {
    super();
    this.#recording = recording;
    this.#beforeChange = beforeChange;
  }

  override getMember(name: string): unknown {
    if (name in this.#recording) return this.#recording[name];
    throw this.refusal(name);
  }

  override setMember(name: string, value: unknown): void {
    this.#beforeChange();
    this.#recording[name] = JSON.parse(JSON.stringify(value ?? null));
  }

  /** `setPrintArea(x)` is noted as `printArea: x`; several arguments as a list. */
  override callMember(name: string, args: unknown[]): unknown {
    if (name === "getItemAt" || name === "getItem") return this.getChild(String(args[0]));
    if (name === "clear") return this.setMember("cleared", true);
    if (!/^set[A-Z]/.test(name)) throw this.refusal(`${name}()`);
    return this.setMember(name.charAt(3).toLowerCase() + name.slice(4), args.length === 1 ? args[0] : args);
  }

  override getChild(name: string): ApiObject {
    return new Recorder((this.#recording[name] ??= {}) as Recording, this.#beforeChange);
  }
}
