import type { Frame, Locator } from "playwright-core";

export const press = (within: Frame | Locator, name: string) =>
  within.getByRole("button", { name, exact: true }).click();

export function field(within: Frame | Locator, name: string) {
  const [text, choice, tick] = (["textbox", "combobox", "checkbox"] as const).map((role) =>
    within.getByRole(role, { name, exact: true }),
  );
  return text.or(choice).or(tick);
}

export const group = (within: Frame | Locator, name: string) => within.getByRole("group", { name, exact: true });

export const shown = (pane: Frame, text: string | RegExp) =>
  pane.getByText(text).filter({ visible: true }).first().waitFor();

export const unfold = (pane: Frame, title: string) =>
  pane.locator("summary", { hasText: title }).filter({ visible: true }).first().click();

export async function openSuppliers(pane: Frame, [tab, task] = ["料金表", "事業者を編集"]) {
  await pane.getByRole("tab", { name: tab }).click();
  await press(pane, task);
}

/** Pastes a tariff file's text and asks what it would do. The section for files must be unfolded. */
export async function previewImport(pane: Frame, text: string) {
  await field(pane, "または、ファイルの内容を貼り付け").fill(text);
  await press(pane, "内容を確認");
}
