export type WorksheetFunction = (...args: unknown[]) => Promise<unknown>;

const associated = new Map<string, WorksheetFunction>();

/** Hands the functions to Excel, and keeps them so that the pane can ask one why a cell failed. */
export function associateFunctions(functions: Record<string, (...args: never[]) => Promise<unknown>>): void {
  for (const [id, implementation] of Object.entries(functions)) {
    associated.set(id, implementation as WorksheetFunction);
    CustomFunctions.associate(id, implementation);
  }
}

export function worksheetFunction(name: string): WorksheetFunction | undefined {
  return associated.get(name);
}

export function isWorksheetFunction(name: string): boolean {
  return associated.has(name);
}
