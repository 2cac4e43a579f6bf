import { ExcelError } from "../model/excelError";
import type { Sheet } from "../model/sheet";
import { ApiObject } from "./apiObject";
import { Range } from "./range";

/** Does to each of several objects what is done to it, and reads as the first. */
class Each extends ApiObject {
  readonly #objects: ApiObject[];

  constructor(objects: ApiObject[]) {
    super();
    this.#objects = objects;
  }

  override getMember(name: string): unknown {
    return this.#objects[0]?.getMember(name);
  }

  override setMember(name: string, value: unknown): void {
    for (const object of this.#objects) object.setMember(name, value);
  }

  override callMember(name: string, args: unknown[]): unknown {
    const results = this.#objects.map((object) => object.callMember(name, args));
    return results[0] instanceof ApiObject ? new Each(results as ApiObject[]) : undefined;
  }

  override getChild(name: string): ApiObject {
    return new Each(this.#objects.map((object) => object.getChild(name) as ApiObject));
  }
}

const MAX_ADDRESS_LENGTH = 8_192;

export class RangeAreas extends ApiObject {
  readonly #ranges: Range[];

  constructor(sheet: Sheet, addresses: string) {
    super();
    if (addresses.length > MAX_ADDRESS_LENGTH) throw new ExcelError("InvalidArgument", "The address is too long.");
    this.#ranges = addresses.split(",").map((address) => Range.from(address.trim(), sheet));
  }

  get format(): ApiObject {
    return new Each(this.#ranges.map((range) => range.format));
  }
}
