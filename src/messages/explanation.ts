import type { Decimal } from "../engine/decimal";
import type { Month } from "../engine/month";
import { figure } from "./format";
import type { Text } from "./text";

export const yen: Text = { ja: "円", en: "yen" };
export const yenPerTonne: Text = { ja: "円/t", en: "yen/t" };
export const yenPerCubicMetre: Text = { ja: "円/m³", en: "yen/m³" };
export const cubicMetres: Text = { ja: "m³", en: "m³" };

export const headings = {
  step: { ja: "項目", en: "Step" },
  working: { ja: "計算", en: "Working" },
  exact: { ja: "端数処理前", en: "Before rounding" },
  rounding: { ja: "端数処理", en: "Rounding" },
  result: { ja: "結果", en: "Result" },
  unit: { ja: "単位", en: "Unit" },
} satisfies Record<string, Text>;

export const assumedRule: Text = { ja: "仮定（事業者は未公表）", en: "Assumed (not published by the supplier)" };

export const qualified = (name: Text, detail: Text): Text => ({
  ja: `${name.ja}（${detail.ja}）`,
  en: `${name.en} (${detail.en})`,
});

export const tariff: Text = { ja: "適用する料金表", en: "Tariff" };
export const tariffUsedEarly = (from: Month): Text => ({
  ja: `${from} からの料金表を、さかのぼって適用`,
  en: `The tariff from ${from}, applied to an earlier month`,
});
export const pricesWithTax: Text = { ja: "税込の料金表", en: "Prices include tax" };
export const pricesWithoutTax: Text = { ja: "税抜の料金表", en: "Prices exclude tax" };
export const pricesOf = (plan: string): Text => ({ ja: `${plan}の料金表を適用`, en: `Priced as ${plan}` });

export const fuelPrice = (fuel: string): Text => ({ ja: `${fuel}平均価格`, en: `${fuel} price` });
export const stated: Text = { ja: "事業者の公表値", en: "As published" };
export const statedFor = (window: Text): Text => qualified(stated, window);
export const statedNetOfSubsidy = (adjustment: string): Text => ({
  ja: `補助を引いた後の公表値 ${figure(adjustment, 2)} に、補助を足し戻した額`,
  en: `Published as ${figure(adjustment, 2)} net of the subsidy, which is added back`,
});
export const cappedAverage: Text = { ja: "平均原料価格（上限適用後）", en: "Average after the cap" };
export const capAt = (cap: Decimal): Text => ({ ja: `上限 ${figure(cap)}`, en: `At most ${figure(cap)}` });
export const lessBaseAverage = (average: Decimal, base: Decimal): Text => ({
  ja: `${figure(average)} − 基準 ${figure(base)}`,
  en: `${figure(average)} − base ${figure(base)}`,
});
export const adjustmentBeforeTax: Text = { ja: "原料費調整額（税抜）", en: "Adjustment before tax" };
export const subsidyPerCubicMetre: Text = { ja: "国の補助単価", en: "Government subsidy" };

export const proration: Text = { ja: "日割計算", en: "Proration" };
export const period = (days: number, event: Text): Text => ({
  ja: `${event.ja}、${days}日間`,
  en: `${days} days, ${event.en}`,
});
export const prorated: Text = { ja: "する", en: "prorated" };
export const notProrated: Text = { ja: "しない", en: "not prorated" };
export const monthlyUsage: Text = { ja: "1か月換算の使用量", en: "Usage over a full month" };
export const proratedBasic: Text = { ja: "基本料金（日割）", en: "Prorated basic charge" };
export const roundedBasic: Text = { ja: "基本料金（端数処理後）", en: "Rounded basic charge" };

export const nthTier = (position: number): Text => ({ ja: `第${position}区分`, en: `tier ${position}` });
export const finishedPrice: Text = { ja: "料金表の単価のまま", en: "As the table prints it" };
export const charge: Text = { ja: "小計", en: "Subtotal" };
export const discountGiven: Text = { ja: "割引（適用額）", en: "Discount given" };
export const noDiscountAtZero: Text = { ja: "使用量が0m³の月は割引なし", en: "None at 0 m³" };
