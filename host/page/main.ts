import { DEFAULT_OPTIONS, type ExcelOptions } from "../options";
import { Driver } from "./driver";
import { element } from "./element";
import { startExcel } from "./excel";
import { connectFrame } from "./frame";

declare global {
  interface Window {
    /** For the script that the server puts before office.js in the add-in's page. */
    hostExternal: () => object;
    openWorkbook: (options: Partial<ExcelOptions>) => Promise<void>;
    driver: Driver;
  }
}

window.openWorkbook = async (chosen) => {
  const options = { ...DEFAULT_OPTIONS, ...chosen };
  element("pane").style.width = `${options.paneWidth}px`;
  const excel = await startExcel(options);
  connectFrame(excel);
  window.driver = new Driver(excel);
};

const query = new URLSearchParams(location.search);
// Tests open a workbook of their own.
if (!query.has("driven")) {
  const language = query.get("lang") === "en" ? "en" : "ja";
  const theme = query.get("theme") === "dark" ? "dark" : "light";
  window.openWorkbook({ sample: true, grid: true, language, theme }).catch((error: unknown) => {
    element("status").textContent = String(error);
    reportError(error);
  });
}
