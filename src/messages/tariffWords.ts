import { contractChargeNames, terms } from "./terms";
import type { Text } from "./text";

// The tariff sheet is read by these words, and by the names of choices in terms.ts. Saved workbooks hold them,
// so rewording one needs a new format version.

export const formatVersion: Text = { ja: "形式バージョン", en: "Format version" };

export const tableTitles = {
  months: { ja: "月ごとの原料価格と調整額", en: "Months" },
  prices: { ja: "料金表", en: "Prices" },
  discounts: { ja: "割引", en: "Discounts" },
  plans: { ja: "契約種別", en: "Plans" },
  rules: { ja: "計算規則", en: "Rules" },
  caps: { ja: "平均原料価格の上限", en: "Caps" },
  suppliers: { ja: "事業者", en: "Suppliers" },
} satisfies Record<string, Text>;

const { supplier, plan, month, average, baseAverage, adjustment, subsidy, tier, basic, unit, equipment } = terms;

export const labels = {
  ...{ supplier, plan, month, average, baseAverage, adjustment, subsidy, tier, basic, unit, equipment },
  ...contractChargeNames,
  source: terms.source,
  note: terms.note,
  id: { ja: "ID", en: "ID" },
  aliases: { ja: "別名", en: "Aliases" },
  gas: { ja: "ガスの種類", en: "Gas" },
  firstPrice: { ja: "原料1の価格", en: "Price of fuel 1" },
  secondPrice: { ja: "原料2の価格", en: "Price of fuel 2" },
  netOfSubsidy: { ja: "調整額は補助の差引後", en: "Net of subsidy" },
  taxRate: { ja: "消費税率", en: "Tax rate" },
  from: { ja: "適用開始月", en: "First month" },
  until: { ja: "適用終了月", en: "Last month" },
  item: { ja: "項目", en: "Item" },
  value: { ja: "内容", en: "Value" },
  months: { ja: "対象月", en: "Months" },
  seasonName: { ja: "期の名前", en: "Season name" },
  upTo: { ja: "使用量の上限", en: "Up to" },
  sameAs: { ja: "同じ料金の契約種別", en: "Same as plan" },
  discountRate: { ja: "割引率", en: "Discount rate" },
  discountBase: { ja: "割引の対象", en: "Discount applies to" },
  discountRounding: { ja: "割引額の端数処理", en: "Discount rounding" },
  discountCap: { ja: "割引の上限額", en: "Discount cap" },
  atZeroUsage: { ja: "0m³でも割り引く", en: "Discount at zero usage" },
  pricing: { ja: "計算方式", en: "Pricing" },
  finalFor: { ja: "調整後単価の検針月", en: "Finished prices of" },
  closed: { ja: "新規受付を終了", en: "Closed to new customers" },
  cap: { ja: "上限額", en: "Cap" },
  capFrom: { ja: "上限の開始月", en: "Cap from" },
  capUntil: { ja: "上限の終了月", en: "Cap until" },
  resolution: { ja: "使用量の単位", en: "Usage resolution" },
  tax: { ja: "料金の消費税", en: "Tax in prices" },
  standardUsage: { ja: "標準家庭の使用量", en: "Standard household's usage" },
  firstFuel: { ja: "原料1", en: "Fuel 1" },
  firstWeight: { ja: "原料1の構成比", en: "Weight of fuel 1" },
  secondFuel: { ja: "原料2", en: "Fuel 2" },
  secondWeight: { ja: "原料2の構成比", en: "Weight of fuel 2" },
  averageRounding: { ja: "平均原料価格の端数処理", en: "Average rounding" },
  coefficient: { ja: "係数", en: "Coefficient" },
  per: { ja: "係数の単位（変動額）", en: "Coefficient per" },
  adjustmentTax: { ja: "調整額の消費税", en: "Tax in the adjustment" },
  changeRounding: { ja: "変動額の端数処理", en: "Change rounding" },
  adjustmentRounding: { ja: "調整額の端数処理", en: "Adjustment rounding" },
  subsidyRounding: { ja: "税抜の補助の端数処理", en: "Subsidy rounding" },
  unitRounding: { ja: "単位料金の端数処理", en: "Unit price rounding" },
  lineRounding: { ja: "明細ごとの端数処理", en: "Line rounding" },
  totalRounding: { ja: "料金の端数処理", en: "Bill rounding" },
  taxRounding: { ja: "消費税の端数処理", en: "Tax rounding" },
  monthDays: { ja: "日割：1か月の日数", en: "Proration: days in a month" },
  regularShort: { ja: "日割：定例でこの日数以下", en: "Proration: regular, at most" },
  regularLong: { ja: "日割：定例でこの日数以上", en: "Proration: regular, at least" },
  startShort: { ja: "日割：開閉栓でこの日数以下", en: "Proration: start or end, at most" },
  startLong: { ja: "日割：開閉栓でこの日数以上", en: "Proration: start or end, at least" },
  prorationRounding: { ja: "日割：基本料金の端数処理", en: "Proration: rounding" },
  paymentDays: { ja: "支払期限までの日数", en: "Days to pay" },
  countFrom: { ja: "支払期限の起算日", en: "Counted from" },
  skipHolidays: { ja: "期限が休日なら繰り下げる", en: "Move a deadline past holidays" },
  extraHolidays: { ja: "独自の休業日", en: "Own closing days" },
  lateKind: { ja: "期限後の加算", en: "Late charge" },
  lateRate: { ja: "加算の率", en: "Late rate" },
  graceDays: { ja: "加算しない猶予日数", en: "Grace days" },
  lateRounding: { ja: "加算額の端数処理", en: "Late charge rounding" },
  assumed: { ja: "仮定している規則", en: "Assumed rules" },
} satisfies Record<string, Text>;

export const yesNo = { true: { ja: "はい", en: "yes" }, false: { ja: "いいえ", en: "no" } };
export const allYear: Text = { ja: "通年", en: "all year" };
export const taxBases = { included: terms.taxIncluded, excluded: terms.taxExcluded };

export const pricings = {
  tiers: { ja: "区分方式", en: "tiers" },
  blocks: { ja: "積み上げ方式", en: "blocks" },
};

export const deadlineStarts = {
  reading: { ja: "検針日の翌日", en: "the day after the reading" },
  billing: { ja: "請求日の翌日", en: "the day after billing" },
};

export const lateKinds = {
  surcharge: { ja: "遅収料金", en: "late surcharge" },
  interest: { ja: "延滞利息（日割）", en: "daily interest" },
};

export const units = {
  yen: { ja: "円", en: "yen" },
  volume: { ja: "m³", en: "m³" },
  days: { ja: "日", en: "days" },
  percent: { ja: "%", en: "%" },
} satisfies Record<string, Text>;
