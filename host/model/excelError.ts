/** A refusal that reaches the add-in as an `OfficeExtension.Error` with this code. */
export class ExcelError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export function found<T>(item: T | null | undefined, what: string): T {
  if (item === null || item === undefined) throw new ExcelError("ItemNotFound", `${what} doesn't exist.`);
  return item;
}

export function notImplemented(what: string): ExcelError {
  return new ExcelError("ApiNotFound", `The simulated Excel doesn't implement ${what}.`);
}

export function oneOf<T>(choices: Record<string, T>, choice: string): T {
  if (Object.hasOwn(choices, choice)) return choices[choice] as T;
  throw new ExcelError("InvalidArgument", `"${choice}" is not one of ${Object.keys(choices).join(", ")}.`);
}
