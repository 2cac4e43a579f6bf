export interface ParameterMetadata {
  name: string;
  description?: string;
  dimensionality?: "scalar" | "matrix";
  optional?: boolean;
}

export interface FunctionMetadata {
  id: string;
  name: string;
  description?: string;
  parameters: ParameterMetadata[];
  result?: { dimensionality?: "scalar" | "matrix" };
}

/** What Excel learns of an add-in before running any of its code. */
export interface Addin {
  displayName: string;
  pageUrl: string;
  functions: FunctionMetadata[];
  /** Whether an error in an argument is handed to the function, instead of becoming its result. */
  receivesErrors: boolean;
}

async function fetchText(url: string): Promise<string> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} is missing from the add-in's build.`);
  return response.text();
}

function localized(element: Element, locale: string): string {
  const override = [...element.children].find(
    (child) => child.getAttribute("Locale")?.toLowerCase() === locale.toLowerCase(),
  );
  return override?.getAttribute("Value") ?? element.getAttribute("DefaultValue") ?? "";
}

export async function loadAddin(locale: string): Promise<Addin> {
  const manifest = new DOMParser().parseFromString(await fetchText("/manifest.xml"), "text/xml");
  const select = (selector: string): Element => {
    const element = manifest.querySelector(selector);
    if (!element) throw new Error(`manifest.xml has no ${selector}.`);
    return element;
  };
  // The files come from this server, whichever origin the manifest names.
  const pathOf = (selector: string): string => {
    const url = new URL(localized(select(`Url[id="${select(selector).getAttribute("resid")}"]`), locale));
    return url.pathname + url.search;
  };
  const metadata = JSON.parse(await fetchText(pathOf("ExtensionPoint > Metadata > SourceLocation")));
  const namespace = manifest.querySelector("ExtensionPoint > Namespace")?.getAttribute("resid");
  const prefix = namespace ? `${localized(select(`String[id="${namespace}"]`), locale)}.` : "";
  return {
    displayName: localized(select("DisplayName"), locale),
    pageUrl: pathOf("Runtime[lifetime=long]"),
    functions: metadata.functions.map((entry: FunctionMetadata) => ({ ...entry, name: prefix + entry.name })),
    receivesErrors: Boolean(metadata.allowErrorForDataTypeAny || metadata.allowCustomDataForDataTypeAny),
  };
}
