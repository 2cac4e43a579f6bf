import { ApiObject, Collection } from "../api/apiObject";
import { Workbook } from "../api/workbook";
import type { Book } from "../model/book";
import { ExcelError, notImplemented } from "../model/excelError";
import {
  type Action,
  type ActionResult,
  ActionType,
  type ArgumentInfo,
  type BatchRequest,
  type BatchResponse,
  PathType,
} from "./protocol";

/** Called before each change of a batch; it throws to make the batch fail there. */
export type Interruption = () => void;

const NEEDS_RESULTS = /^(values|text|valueTypes|copyFrom|getSpill|hasSpill|getUsedRange|getSurroundingRegion)/i;

const memberName = (wireName: string): string => wireName.charAt(0).toLowerCase() + wireName.slice(1);
const wireName = (member: string): string => member.charAt(0).toUpperCase() + member.slice(1);

/** Runs batches of Excel API calls. As in Excel, what came before a failing call stays done. */
export class BatchRunner {
  /** Objects that outlive their batch, such as ranges, until office.js lets go of them. */
  readonly #references = new Map<string, ApiObject>();
  readonly #referenceIds = new WeakMap<ApiObject, string>();
  #referenceCount = 0;

  constructor(
    private readonly book: Book,
    private readonly services: Record<string, ApiObject>,
  ) {}

  async run(request: BatchRequest, interrupt?: Interruption): Promise<BatchResponse> {
    const objects = new Map<number, ApiObject | null>();
    const Results: ActionResult[] = [];
    for (const [ActionIndex, action] of request.Actions.entries()) {
      // Excel calculates at once: a batch can read the results of formulas that it wrote, and deletes nothing mid-pass.
      if (action.Name === "Delete" || this.#needsResults(request, action)) await this.book.calculation.idle();
      try {
        if (
          action.ActionType === ActionType.Set ||
          (action.ActionType === ActionType.Method && !action.Name.startsWith("_"))
        ) {
          interrupt?.();
        }
        const Value = this.book.changes.by("addin", () =>
          this.#perform(action, (id) => this.#resolve(request, objects, id)),
        );
        if (Value !== undefined) Results.push({ ActionId: action.Id, Value });
      } catch (error) {
        if (!(error instanceof ExcelError)) reportError(error);
        const Code = error instanceof ExcelError ? error.code : "GeneralException";
        const Message = error instanceof Error ? error.message : String(error);
        return {
          Error: { Code, Message, Location: action.Name, ActionIndex },
          ProcessedResults: { Results },
        };
      }
    }
    const TraceIds = request.Actions.filter((action) => action.ActionType === ActionType.Trace).map(({ Id }) => Id);
    return { Results, TraceIds };
  }

  #needsResults({ ObjectPaths }: BatchRequest, { ActionType: type, Name, ObjectPathId, QueryInfo }: Action): boolean {
    if (type === ActionType.Load) return QueryInfo?.Select?.some((name) => NEEDS_RESULTS.test(name)) ?? false;
    if (type === ActionType.Instantiate) return NEEDS_RESULTS.test(ObjectPaths[ObjectPathId]?.Name ?? "");
    return type === ActionType.Method && NEEDS_RESULTS.test(Name);
  }

  #perform(action: Action, objectAt: (id: number) => ApiObject | null): unknown {
    // office.js attaches an event handler only once the trace that follows it has a result and is in TraceIds.
    if (action.ActionType === ActionType.Trace) return null;
    const object = objectAt(action.ObjectPathId);
    if (action.ActionType === ActionType.Instantiate) return object && this.#identify(object);
    if (action.ActionType === ActionType.Load) return object && this.#load(object, action.QueryInfo?.Select ?? ["*"]);
    if (action.Name === "_KeepReference") return object ? this.#keep(object) : undefined;
    const args = this.#arguments(action.ArgumentInfo, objectAt);
    if (action.Name === "_RemoveReference") return void this.#references.delete(String(args[0]));
    if (!object) throw new ExcelError("InvalidObjectPath", `${action.Name} was used on a null object.`);
    if (action.ActionType === ActionType.Method) return object.callMember(memberName(action.Name), args);
    if (action.ActionType === ActionType.Set) return object.setMember(memberName(action.Name), args[0]);
    throw notImplemented(`actions of type ${action.ActionType}`);
  }

  #resolve(request: BatchRequest, objects: Map<number, ApiObject | null>, id: number): ApiObject | null {
    const known = objects.get(id);
    if (known !== undefined) return known;
    const object = this.#follow(request, id, (other) => this.#resolve(request, objects, other)) as ApiObject | null;
    objects.set(id, object);
    return object;
  }

  #follow(request: BatchRequest, id: number, objectAt: (id: number) => ApiObject | null): unknown {
    const path = request.ObjectPaths[id];
    if (!path || path.ObjectPathType === PathType.NullObject) return null;
    if (path.ObjectPathType === PathType.Root) return new Workbook(this.book);
    if (path.ObjectPathType === PathType.Service || path.ObjectPathType === PathType.Reference) {
      const object = this.services[path.Name] ?? this.#references.get(path.Name);
      if (object) return object;
      throw path.ObjectPathType === PathType.Service
        ? notImplemented(path.Name)
        : new ExcelError("InvalidObjectPath", "The object was released.");
    }
    const parent = objectAt(path.ParentObjectPathId);
    if (!parent) return null;
    if (path.ObjectPathType === PathType.Property) return parent.getChild(memberName(path.Name));
    const method = path.ObjectPathType === PathType.Indexer ? "getItem" : memberName(path.Name);
    return parent.callMember(method, this.#arguments(path.ArgumentInfo, objectAt));
  }

  #arguments(info: ArgumentInfo | undefined, objectAt: (id: number) => ApiObject | null): unknown[] {
    return (info?.Arguments ?? []).map((argument, index) => {
      const pathId = info?.ReferencedObjectPathIds?.[index];
      return typeof pathId === "number" && pathId > 0 ? objectAt(pathId) : (argument ?? undefined);
    });
  }

  #keep(object: ApiObject): void {
    const id = this.#referenceIds.get(object) ?? `reference-${++this.#referenceCount}`;
    this.#referenceIds.set(object, id);
    this.#references.set(id, object);
  }

  #identify(object: ApiObject): Record<string, unknown> {
    return { ...object.identity(), _ReferenceId: this.#referenceIds.get(object) };
  }

  #load(object: ApiObject, selected: string[]): Record<string, unknown> {
    if (object instanceof Collection) {
      const ofItems = selected
        .map((name) => name.replace(/^items(\/|$)/, ""))
        .filter((name) => name && name !== "*" && name !== "count");
      const items = (object as Collection<ApiObject>).items();
      return { Count: items.length, _Items: items.map((item) => this.#load(item, ofItems)) };
    }
    const loaded = this.#identify(object);
    for (const name of selected) {
      if (name === "*") throw notImplemented("load() without property names");
      const [first = "", ...rest] = name.split("/");
      if (first === "isNullObject" || first === "isNull" || first === "_ReferenceId") continue;
      if (rest.length === 0) {
        const value = object.getMember(memberName(first));
        loaded[wireName(first)] = value instanceof ApiObject ? this.#load(value, []) : value;
      } else {
        const within = selected
          .filter((other) => other.startsWith(`${first}/`))
          .map((other) => other.slice(first.length + 1));
        loaded[wireName(first)] ??= this.#load(object.getChild(memberName(first)) as ApiObject, within);
      }
    }
    return loaded;
  }
}
