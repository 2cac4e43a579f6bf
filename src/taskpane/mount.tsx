import { createRoot } from "react-dom/client";
import { displayLanguage } from "../workbook/office";
import { App } from "./shell/App";

export function mountPane(): void {
  const container = document.getElementById("root");
  if (!container || document.getElementById("unsupported")?.hidden === false) return;
  const language = displayLanguage();
  document.documentElement.lang = language;
  const onUncaughtError = (): void => document.getElementById("failed")?.removeAttribute("hidden");
  createRoot(container, { onUncaughtError }).render(<App language={language} />);
}
