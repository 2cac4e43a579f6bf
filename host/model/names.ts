import {
  AstTreeBuilder,
  type IDefinedNamesServiceParam,
  IDefinedNamesService,
  RemoveDefinedNameMutation,
  SetDefinedNameMutation,
} from "@univerjs/engine-formula";
import { formatAddress, parseAddress } from "./address";
import { type Book, type Place, UNIT_ID } from "./book";
import { found } from "./excelError";
import { checkIdentifier, sameName } from "./naming";

export type DefinedName = IDefinedNamesServiceParam;

const WORKBOOK_SCOPE = "AllDefaultWorkbook";

export function referenceTo({ sheet, area }: Place): string {
  return formatAddress(sheet.name, area, "$");
}

/** Workbook-level names. Univer keeps them in step with renamed sheets and moved cells. */
export class Names {
  constructor(private readonly book: Book) {
    book.commands.onCommandExecuted(({ id, params }) => {
      if (id === SetDefinedNameMutation.id || id === RemoveDefinedNameMutation.id)
        this.#rebind((params as DefinedName).name);
    });
  }

  get all(): DefinedName[] {
    return Object.values(this.book.injector.get(IDefinedNamesService).getDefinedNameMap(UNIT_ID) ?? {});
  }

  find(name: string): DefinedName | undefined {
    return this.all.find((defined) => sameName(defined.name, name));
  }

  get(name: string): DefinedName {
    return found(this.find(name), `The name "${name}"`);
  }

  formula(name: string): string {
    return this.get(name).formulaOrRefString.replace(/^=?/, "=");
  }

  place(name: string): Place | undefined {
    const address = this.find(name) && parseAddress(this.formula(name).slice(1));
    const sheet = address?.sheetName && this.book.findSheet(address.sheetName);
    return address && sheet ? { sheet, area: address.area } : undefined;
  }

  add(name: string, formula: string, comment = ""): void {
    checkIdentifier(name, this.all);
    this.#store({ id: crypto.randomUUID(), name, comment, localSheetId: WORKBOOK_SCOPE, formulaOrRefString: formula });
  }

  update(name: string, changes: Partial<DefinedName>): void {
    this.#store({ ...this.get(name), ...changes });
  }

  delete(name: string): void {
    this.book.commands.syncExecuteCommand(RemoveDefinedNameMutation.id, { ...this.get(name), unitId: UNIT_ID });
  }

  /** Univer compiles a name into the formulas that use it, and doesn't always notice when it is removed or broken. */
  #rebind(name: string): void {
    const defined = this.find(name);
    if (defined?.formulaOrRefString.includes("#REF!")) defined.formulaOrRefString = "#REF!";
    this.book.injector.get(AstTreeBuilder).cacheService.clearCompiled();
    this.book.calculation.relink(
      this.book.formulaCells((formula) => formula.toLowerCase().includes(name.toLowerCase())),
    );
  }

  #store(defined: DefinedName): void {
    const bare = defined.formulaOrRefString.replace(/^=/, "");
    const formulaOrRefString = parseAddress(bare) ? referenceTo(this.book.locate(bare)) : `=${bare}`;
    this.book.commands.syncExecuteCommand(SetDefinedNameMutation.id, {
      ...defined,
      formulaOrRefString,
      unitId: UNIT_ID,
    });
  }
}
