// The add-in's one entry. The functions are ready first, and never wait for the pane's code.

import * as functions from "./functions/excel";
import { startSession } from "./workbook/session";
import { associateFunctions } from "./workbook/worksheetFunctions";

associateFunctions(functions);

function whenShown(): Promise<void> {
  return new Promise((resolve) => {
    const check = (): void => {
      if (innerWidth > 0 && innerHeight > 0) resolve();
    };
    addEventListener("resize", check);
    Office.addin?.onVisibilityModeChanged(() => resolve()).catch(() => undefined);
    check();
  });
}

async function start(): Promise<void> {
  await Office.onReady();
  startSession();
  await whenShown();
  const { mountPane } = await import(/* webpackChunkName: "pane" */ "./taskpane/mount");
  mountPane();
}

start().catch(() => document.getElementById("failed")?.removeAttribute("hidden"));
