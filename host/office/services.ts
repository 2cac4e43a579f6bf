import { ApiObject } from "../api/apiObject";
import type { FileState } from "../model/fileState";
import type { Invoker, RawResult } from "./invoker";
import type { Runtime } from "./runtime";

class CustomFunctionsService extends ApiObject {
  constructor(private readonly invoker: Invoker) {
    super();
  }

  _SetOsfControlContainerReadyForCustomFunctions(): void {
    this.invoker.markReady();
  }
  _GetEnabledFeatures(): number[] {
    return [];
  }
  setInvocationArrayResults(results: RawResult[]): void {
    this.invoker.receive(results);
  }
}

class AddinInternalService extends ApiObject {
  notifyActionHandlerReady(): void {
    // The host has no ribbon commands to hold back.
  }
}

class AppRuntimeService extends ApiObject {
  constructor(private readonly runtime: Runtime) {
    super();
  }

  getAppRuntimeState(): string {
    return this.runtime.paneOpen ? "Visible" : "Background";
  }
  setAppRuntimeState(state: string): void {
    this.runtime.setPaneOpen(state === "Visible");
  }
}

class AppRuntimePersistenceService extends ApiObject {
  constructor(private readonly file: FileState) {
    super();
  }

  getAppRuntimeStartState(): string {
    return this.file.loadAddinOnOpen ? "Background" : "Inactive";
  }
  setAppRuntimeStartState(state: string): void {
    this.file.loadAddinOnOpen = state !== "Inactive";
  }
}

/** The objects behind `CustomFunctions` and `Office.addin`, by the names that office.js knows them by. */
export function officeServices(runtime: Runtime, file: FileState): Record<string, ApiObject> {
  return {
    "Microsoft.ExcelServices.CustomFunctions": new CustomFunctionsService(runtime.invoker),
    "Microsoft.InternalService.AddinInternalService": new AddinInternalService(),
    "Microsoft.AppRuntime.AppRuntimeService": new AppRuntimeService(runtime),
    "Microsoft.AppRuntime.AppRuntimePersistenceService": new AppRuntimePersistenceService(file),
  };
}
