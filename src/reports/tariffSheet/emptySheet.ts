import { TABLE_NAMES, TABLES } from "../../input/tariffSheet/fields";
import { TITLE_MARK } from "../../input/tariffSheet/layout";
import { sheetText, tableHints } from "../../messages/tariffSave";
import { formatVersion, tableTitles } from "../../messages/tariffWords";
import { TARIFF_FORMAT_VERSION } from "../../tariffs/schema";

/** The cells of a tariff sheet that holds nothing yet. Under each table is room to type a row. */
export function emptySheet(): string[][] {
  return [
    [sheetText.title],
    [formatVersion.ja, String(TARIFF_FORMAT_VERSION)],
    ...sheetText.help.map((line) => [line]),
    [],
    ...TABLE_NAMES.flatMap((name) => [
      [`${TITLE_MARK} ${tableTitles[name].ja}`, tableHints[name] ?? ""],
      [...TABLES[name].map(({ label }) => label.ja), sheetText.memo],
      [],
      [],
    ]),
  ];
}
