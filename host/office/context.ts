import type { FileState } from "../model/fileState";
import type { ExcelOptions } from "../options";

export const LOCALES = { ja: "ja-JP", en: "en-US" };

/** Those of Office LTSC 2021, the oldest Excel that the add-in supports, with the internal ones that office.js asks for. */
const REQUIREMENT_SETS = {
  ExcelApi: "1.14",
  CustomFunctionsRuntime: "1.3",
  SharedRuntime: "1.1",
  CustomFunctions: "1.9",
  DelayForCellEdit: "1.1",
};

const THEMES = {
  light: {
    bodyBackgroundColor: 0xffffff,
    bodyForegroundColor: 0x242424,
    controlBackgroundColor: 0xffffff,
    controlForegroundColor: 0x242424,
  },
  dark: {
    bodyBackgroundColor: 0x262626,
    bodyForegroundColor: 0xf0f0f0,
    controlBackgroundColor: 0x363636,
    controlForegroundColor: 0xf0f0f0,
  },
};

const SHARED_RUNTIME_WITH_FUNCTIONS = 3;

/** Tells office.js to load its Windows flavour, and to send no telemetry. */
export function hostInfo({ language }: ExcelOptions): string {
  return `Excel$Win32$16.01$${LOCALES[language]}$$$disableLogging$${SHARED_RUNTIME_WITH_FUNCTIONS}`;
}

/** What office.js builds `Office.context` from. */
export function officeContext(options: ExcelOptions, file: FileState): object {
  const sets = Object.entries({ ...REQUIREMENT_SETS, ...options.requirementSets }).filter(
    ([, version]) => version !== "0",
  );
  return {
    GetAppType: () => 1,
    GetSolutionRef: () => "simulated",
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetHostFullVersion: () => "16.0.0.0",
    GetAppUILocale: () => LOCALES[options.language],
    GetAppDataLocale: () => LOCALES.ja,
    GetDocUrl: () => "",
    GetAppCapabilities: () => 0,
    GetActivationMode: () => 1,
    GetControlIntegrationLevel: () => 0,
    GetSolutionToken: () => "",
    GetSupportedMatrix: () =>
      JSON.stringify(Object.fromEntries(sets.map(([name, version]) => [name.toLowerCase(), version]))),
    GetOfficeThemeInfo: () => JSON.stringify(THEMES[options.theme]),
    GetSettings: () => ({
      Read(keys: string[], values: string[]): void {
        keys.push(...Object.keys(file.documentSettings));
        values.push(...Object.values(file.documentSettings));
      },
      Write(keys: string[], values: string[]): void {
        file.documentSettings = Object.fromEntries(keys.map((key, index) => [key, values[index] ?? ""]));
      },
    }),
  };
}
