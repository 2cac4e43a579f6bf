/** Whether a cell's value says that its custom function has yet to answer. */
export function isBusy(value: unknown): boolean {
  return typeof value === "string" && /^#(BUSY|GETTING_DATA|ビジー)/.test(value);
}

/** No event tells when custom functions have answered, so their cells are read again at intervals. */
export function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
