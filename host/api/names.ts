import type { Book } from "../model/book";
import { ExcelError } from "../model/excelError";
import { referenceTo } from "../model/names";
import { ApiObject, Collection } from "./apiObject";
import { Range } from "./range";

class NamedItem extends ApiObject {
  constructor(
    private readonly book: Book,
    private readonly key: string,
  ) {
    super();
  }

  get name(): string {
    return this.book.names.get(this.key).name;
  }
  get scope(): string {
    return "Workbook";
  }
  get formula(): string {
    return this.book.names.formula(this.key);
  }
  set formula(formulaOrRefString: string) {
    this.book.names.update(this.key, { formulaOrRefString });
  }
  get comment(): string {
    return this.book.names.get(this.key).comment ?? "";
  }
  set comment(comment: string) {
    this.book.names.update(this.key, { comment });
  }
  get visible(): boolean {
    return !this.book.names.get(this.key).hidden;
  }
  set visible(visible: boolean) {
    this.book.names.update(this.key, { hidden: !visible });
  }
  get type(): string {
    if (this.book.names.place(this.key)) return "Range";
    const { value } = this;
    if (typeof value === "number") return Number.isInteger(value) ? "Integer" : "Double";
    return value === "#REF!" ? "Error" : "String";
  }
  get value(): string | number {
    const range = this.getRangeOrNullObject();
    if (range) return range.address;
    const text = this.formula.slice(1);
    if (text.includes("#REF!")) return "#REF!";
    if (/^".*"$/s.test(text)) return text.slice(1, -1).replaceAll('""', '"');
    if (Number.isFinite(Number(text))) return Number(text);
    throw this.refusal("value of a formula");
  }

  getRange(): Range {
    const range = this.getRangeOrNullObject();
    if (!range) throw new ExcelError("InvalidOperation", `"${this.key}" is not a name of a range.`);
    return range;
  }
  getRangeOrNullObject(): Range | null {
    const place = this.book.names.place(this.key);
    return place ? Range.at(place) : null;
  }
  delete(): void {
    this.book.names.delete(this.key);
  }

  override identity(): Record<string, unknown> {
    return { _Id: this.key };
  }
}

export class NamedItemCollection extends Collection<NamedItem> {
  constructor(private readonly book: Book) {
    super();
  }

  items(): NamedItem[] {
    return this.book.names.all.map(({ name }) => new NamedItem(this.book, name));
  }

  getItem(name: string): NamedItem {
    return new NamedItem(this.book, this.book.names.get(name).name);
  }
  getItemOrNullObject(name: string): NamedItem | null {
    return this.book.names.find(name) ? this.getItem(name) : null;
  }
  add(name: string, reference: Range | string, comment?: string): NamedItem {
    this.book.names.add(name, typeof reference === "string" ? reference : referenceTo(reference), comment);
    return this.getItem(name);
  }
}

/** Names that belong to one sheet. None can be added, so there are never any. */
export class SheetNames extends Collection<NamedItem> {
  items(): NamedItem[] {
    return [];
  }

  getItemOrNullObject(): null {
    return null;
  }
}
