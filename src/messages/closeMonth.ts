import type { Decimal } from "../engine/decimal";
import type { Month } from "../engine/month";
import { figure, monthText, percent } from "./format";
import { list, type Text } from "./text";

const someOf = (addresses: readonly string[]): Text =>
  list(addresses.length > 5 ? [...addresses.slice(0, 5), "…"] : addresses);

export const title: Text = { ja: "月を締める", en: "Close the month" };
export const hint: Text = {
  ja: "開いているシートの GAS 関数を値に置き換え、検針月を切り替えても金額が変わらないようにします。",
  en: "This fixes the GAS formulas of the open sheet to their values, so that a switch of month cannot reprice them.",
};
export const start: Text = { ja: "このシートを締める…", en: "Close this sheet…" };
export const working: Text = { ja: "シートを調べています…", en: "Going through the sheet…" };

export const question = (sheet: string, count: number, tariffs: readonly (readonly [string, Month])[]): Text => ({
  ja: [
    `シート「${sheet}」の数式${figure(count)}個を値に置き換え、使った料金表を新しいシートに記録します。数式には戻せません。`,
    ...tariffs.map(([supplier, month]) => `・${supplier} ${monthText(month).ja}`),
  ].join("\n"),
  en: [
    `Formulas on "${sheet}" to be fixed to their values: ${figure(count)}. Their tariffs will be recorded on a new sheet. This cannot be undone.`,
    ...tariffs.map(([supplier, month]) => `• ${supplier}, ${monthText(month).en}`),
  ].join("\n"),
});

export const closed = (sheet: string, record: string): Text => ({
  ja: `シート「${sheet}」を締めました。検針月と料金表は「${record}」に記録しました。`,
  en: `"${sheet}" is closed. Its month and tariffs are recorded on "${record}".`,
});

export const nothingToClose = (sheet: string): Text => ({
  ja: `シート「${sheet}」には、締める対象の GAS 関数がありません。値で書き出した請求一覧は、締めなくても変わりません。`,
  en: `"${sheet}" has no GAS formulas to fix. A billing list written as values needs no closing.`,
});

export const errorCells = (addresses: readonly string[]): Text => ({
  ja: `エラーか計算中のセルが${figure(addresses.length)}個あるため、締められません（${someOf(addresses).ja}）。直すか数式を消してから、もう一度実行してください。`,
  en: `The sheet cannot be closed while cells show an error or are still calculating: ${someOf(addresses).en} (${figure(addresses.length)} in all). Mend or clear them, then try again.`,
});

export const spillReferences = (addresses: readonly string[]): Text => ({
  ja: `${someOf(addresses).ja} の数式は「A1#」の形で結果の表を参照していて、締めるとエラーになります。「A1:L100」のような範囲に書き換えてください。`,
  en: `The formulas in ${someOf(addresses).en} refer to a spilled result as A1#, which closing would break. Make them refer to a range such as A1:L100.`,
});

export const manualCalculation: Text = {
  ja: "計算方法が「手動」のため、セルの金額が古いおそれがあります。［数式］タブで「自動」にしてから、もう一度実行してください。",
  en: "Calculation is manual, so cells may show old figures. Make it automatic on the Formulas tab, then try again.",
};
export const stillCalculating: Text = {
  ja: "再計算が終わっていません。終わってから、もう一度実行してください。",
  en: "The recalculation has not finished. Try again when it has.",
};
export const changedMeanwhile: Text = {
  ja: "確認の間に金額か検針月が変わったため、何も変更していません。もう一度実行してください。",
  en: "A figure or the month changed while you were asked, so nothing was done. Try again.",
};
export const partlyClosed = (reason: Text): Text => ({
  ja: `一部の数式だけが値になりました。検針月を変えずに、もう一度締めてください。${reason.ja}`,
  en: `Only some formulas were fixed. Close the sheet again before switching the month. ${reason.en}`,
});
export const tooLarge = (limit: number): Text => ({
  ja: `シートが上限の${figure(limit)}セルを超えています。Excel の「値の貼り付け」で固定してください。`,
  en: `The sheet is over the limit of ${figure(limit)} cells. Fix it with Excel's Paste Values.`,
});

export const record: Text = { ja: "締め記録", en: "Closed" };
export const closedSheet: Text = { ja: "締めたシート", en: "Sheet" };
export const closedAt: Text = { ja: "締めた日時", en: "Closed at" };
export const formulasFixed: Text = { ja: "値にした数式の数", en: "Formulas fixed" };
export const none: Text = { ja: "なし", en: "none" };

export const untraced = (count: number): Text => ({
  ja: `数式${figure(count)}個は事業者か検針月をたどれないため、その料金表は記録に含まれないことがあります。`,
  en: `Formulas whose supplier or month cannot be followed, and whose tariff may be missing from the record: ${figure(count)}.`,
});

export const tariffOf = (supplier: string, month: Month, from: Month, taxRate: Decimal): Text => ({
  ja: `${supplier} ${month} 検針分（${from} からの料金表、消費税率 ${percent(taxRate)}）`,
  en: `${supplier}, readings of ${month} (tariff in force from ${from}, tax at ${percent(taxRate)})`,
});
