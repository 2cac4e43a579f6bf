// The messages between office.js and Excel. They are internal to Microsoft's library, whose version is therefore pinned.

export enum ActionType {
  Instantiate = 1,
  Load = 2,
  Method = 3,
  Set = 4,
  Trace = 5,
}

export enum PathType {
  Root = 1,
  Service = 2,
  Method = 3,
  Property = 4,
  Indexer = 5,
  Reference = 6,
  NullObject = 7,
}

export interface ArgumentInfo {
  Arguments?: unknown[];
  /** Parallel to `Arguments`: where one is an API object, the id of its path. */
  ReferencedObjectPathIds?: unknown[];
}

export interface Action {
  Id: number;
  ActionType: ActionType;
  Name: string;
  ObjectPathId: number;
  ArgumentInfo?: ArgumentInfo;
  QueryInfo?: { Select?: string[] };
}

export interface ObjectPath {
  ObjectPathType: PathType;
  Name: string;
  ParentObjectPathId: number;
  ArgumentInfo?: ArgumentInfo;
}

export interface BatchRequest {
  Actions: Action[];
  ObjectPaths: Record<number, ObjectPath>;
}

export interface ActionResult {
  ActionId: number;
  Value: unknown;
}

export interface BatchResponse {
  Results?: ActionResult[];
  TraceIds?: number[];
  Error?: { Code: string; Message: string; Location?: string; ActionIndex?: number };
  ProcessedResults?: { Results: ActionResult[] };
}

export const RequestFlag = { writes: 1, delayForCellEdit: 64 };

export const DispatchId = { selectionChanged: 2, message: 33, batch: 93 };

export type Message = [category: number, type: number, target: string, json: string];

/** What office.js takes for a COM SAFEARRAY. */
export interface SafeArray {
  toArray(): unknown[];
  dimensions(): number;
}

export function safeArray(items: unknown[]): SafeArray {
  return { toArray: () => items, dimensions: () => 1 };
}
