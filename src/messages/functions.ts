import type { Decimal } from "../engine/decimal";
import type { DiscountRule } from "../engine/discount";
import type { Month } from "../engine/month";
import { figure, percent, shown } from "./format";
import type { Text } from "./text";

export const item: Text = { ja: "項目", en: "Item" };
export const upTo: Text = { ja: "使用量の上限", en: "Up to" };
export const taxBasis: Text = { ja: "税区分", en: "Tax basis" };
export const aliases: Text = { ja: "別名", en: "Also answers to" };
export const gasKind: Text = { ja: "ガスの種類", en: "Gas" };
export const planCount: Text = { ja: "契約種別の数", en: "Plans" };
export const monthsWithPrices: Text = { ja: "登録済みの検針月", en: "Months" };
export const needs: Text = { ja: "必要な入力", en: "Needs" };
export const closedPlan: Text = { ja: "新規受付は終了", en: "Closed to new customers" };
export const blockPricing: Text = { ja: "区分ごとに積み上げて計算", en: "Each block is priced apart" };

export const startDate: Text = { ja: "検針日（または請求日）", en: "Date" };
export const amount: Text = { ja: "請求額", en: "Amount" };
export const dueDate: Text = { ja: "支払期限日", en: "Due date" };
export const paidDate: Text = { ja: "支払日", en: "Paid date" };
export const secondPrice: Text = { ja: "2つ目の原料価格", en: "Second raw price" };

export const equipmentCharge = (yen: Decimal): Text => ({
  ja: `設備料金 ${figure(yen)}円`,
  en: `Equipment charge ${figure(yen)} yen`,
});

export const discountTerms = ({ rate, cap }: DiscountRule, assumed: boolean): Text => ({
  ja: `${percent(rate)}割引${cap ? `、上限${figure(cap)}円` : ""}${assumed ? "（計算方法は仮定）" : ""}`,
  en: `${percent(rate)} off${cap ? `, at most ${figure(cap)} yen` : ""}${assumed ? " (method assumed)" : ""}`,
});

export const severalUnitPrices = (plan: string): Text => ({
  ja: `「${plan}」は区分ごとに単位料金が異なり、この使用量は複数の区分にまたがります。内訳は GASEXPLAIN で確かめてください。`,
  en: `"${plan}" prices each block apart, and this usage spans several. See each price with GASEXPLAIN.`,
});

export const subsidyNotStated = (supplier: string, month: Month): Text => ({
  ja: `${supplier}の ${month} の単価に含まれる補助の額が登録されていません。料金表を取り込み直すときに補助単価を入力してください。`,
  en: `The subsidy inside the ${month} prices of ${supplier} was not stated. Import the table again and state it.`,
});

export const interestHasNoLatePrice = (supplier: string): Text => ({
  ja: `${supplier}は遅収料金ではなく、日数に応じた延滞利息を定めています。GASLATE で計算してください。`,
  en: `${supplier} charges daily interest and has no late price. Use GASLATE.`,
});

export const severalCells = (rows: number, columns: number): Text => ({
  ja: `1つの値を渡す引数に、${rows}行×${columns}列の範囲が指定されています。セルを1つだけ指定してください。表をまとめて計算するには GASBILLS か GASTABLE を使います。`,
  en: `A range of ${rows} × ${columns} cells was given where one value belongs. Refer to one cell, or price a whole table with GASBILLS or GASTABLE.`,
});

export const errorArgument = (code: string): Text => ({
  ja: `引数のセルがエラー（${shown(code)}）になっています。先に参照先のセルを直してください。`,
  en: `An argument is the error ${shown(code)}. Fix the cell that it refers to first.`,
});

export const unreadableArgument: Text = {
  ja: "引数に、数値でも文字列でもない値があります。数値か文字列を指定してください。",
  en: "An argument is neither a number nor text. Give one of those.",
};

export const tooManyCells = (count: number, limit: number): Text => ({
  ja: `範囲のセルが${figure(count)}個あります（上限は${figure(limit)}個）。列全体ではなく、必要な範囲だけを指定してください。`,
  en: `The range has ${figure(count)} cells, and the limit is ${figure(limit)}. Refer to the cells you need, not a whole column.`,
});

export const quickTableNeedsQuantity = (plan: string, quantity: Text): Text => ({
  ja: `「${plan}」の料金は${quantity.ja}によって変わるため、早見表にできません。GASBILL に${quantity.ja}を指定して計算してください。`,
  en: `The bill of "${plan}" depends on the ${quantity.en.toLowerCase()}, so it has no quick table. Use GASBILL with that quantity.`,
});
