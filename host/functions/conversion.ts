import {
  ArrayValueObject,
  type BaseValueObject,
  BooleanValueObject,
  ErrorType,
  ErrorValueObject,
  NumberValueObject,
  StringValueObject,
} from "@univerjs/engine-formula";
import type { Outcome } from "../office/invoker";

export const errorValue = (code: string): BaseValueObject => ErrorValueObject.create(code as ErrorType);

export function cellsOf(value: BaseValueObject): (BaseValueObject | undefined)[][] {
  if (!value.isArray()) return [[value]];
  const array = value as ArrayValueObject;
  return Array.from({ length: array.getRowCount() }, (_, row) =>
    Array.from({ length: array.getColumnCount() }, (_, column) => array.get(row, column) ?? undefined),
  );
}

/** One cell of an argument, as office.js expects it. */
export function toArgument(cell: BaseValueObject | undefined, blank: 0 | null): unknown {
  if (!cell || cell.isNull()) return blank;
  return cell.isError() ? { type: "CustomFunctionError", code: cell.getValue() } : cell.getValue();
}

function asError(value: unknown): { code: string; message?: string } | undefined {
  const isError =
    typeof value === "object" && value !== null && "valueType" in value && value.valueType === "CustomFunctionError";
  return isError ? (value as unknown as { code: string; message?: string }) : undefined;
}

function toCell(value: unknown): BaseValueObject {
  if (typeof value === "string") return StringValueObject.create(value);
  if (typeof value === "boolean") return BooleanValueObject.create(value);
  if (typeof value === "number" || value === null) return NumberValueObject.create(value ?? 0);
  return errorValue(asError(value)?.code ?? ErrorType.VALUE);
}

/** A result as rows of cells. One that isn't of the shape that functions.json declares is #VALUE!. */
export function resultRows(outcome: Outcome, isMatrix: boolean): unknown[][] {
  const failure = (code: string, message: string): unknown[][] => [
    [{ valueType: "CustomFunctionError", code, message }],
  ];
  if ("error" in outcome) return failure(outcome.error, outcome.message);
  const { value } = outcome;
  if (!isMatrix || asError(value)) return [[value]];
  const width = Array.isArray(value) && Array.isArray(value[0]) ? value[0].length : 0;
  const isRectangle = width > 0 && (value as unknown[]).every((row) => Array.isArray(row) && row.length === width);
  return isRectangle ? (value as unknown[][]) : failure(ErrorType.VALUE, "");
}

/** Excel shows a message only with #VALUE! and #N/A. */
export function errorMessage(value: unknown): string | undefined {
  const error = asError(value);
  return error?.code === ErrorType.VALUE || error?.code === ErrorType.NA ? error.message || undefined : undefined;
}

export function toValueObject(rows: unknown[][]): BaseValueObject {
  const [rowCount, columnCount] = [rows.length, rows[0]?.length ?? 0];
  if (rowCount * columnCount === 1) return toCell(rows[0]?.[0]);
  const calculateValueList = rows.map((row) => row.map(toCell));
  return ArrayValueObject.create({
    calculateValueList,
    rowCount,
    columnCount,
    unitId: "",
    sheetId: "",
    row: -1,
    column: -1,
  });
}
