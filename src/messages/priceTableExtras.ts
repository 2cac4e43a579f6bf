import type { Month } from "../engine/month";
import { figure } from "./format";
import { lineText, type Quoted } from "./pastedText";
import { inBoth, list, type Text } from "./text";

// Wording for what stands beside a table's prices: their volume, an adjustment, a subsidy, and what went unused.

export const quoted = ({ ja, en }: Text): Text => ({ ja: `「${ja}」`, en: `"${en}"` });

export const perVolume = (volume: string): Text => ({ ja: `${volume}m³あたり`, en: `per ${volume} m³` });
export const whichVolume = (line: Quoted): Text => ({
  ja: `${lineText(line).ja}とあります。表の単価は何m³あたりですか。`,
  en: `${lineText(line).en} names a volume. What volume are the table's unit prices for?`,
});
export const mixedVolumes = (volumes: readonly string[]): Text => ({
  ja: `単価に、${list(volumes.map((volume) => perVolume(volume).ja)).ja}の記載が混ざっています。どれかにそろえてください。`,
  en: `The unit prices are variously ${list(volumes.map((volume) => perVolume(volume).en)).en}. Write them all for one volume.`,
});
export const converted = (volume: string): Text => ({
  ja: `${volume}m³あたりの単価を、1m³あたりに換算`,
  en: `Prices per ${volume} m³ are converted to prices per m³`,
});
export const basicNotMonthly = (heading: string): Text => ({
  ja: `${heading}: 基本料金が1か月あたりの額ではありません。1か月の額に直してください。`,
  en: `${heading}: the basic charge is not a month's. Write the amount for a month.`,
});

export const whetherOffset = {
  adjustment: (source: Text): Text => ({
    ja: `調整額の記載があります（${source.ja}）。表の単価に足しますか。`,
    en: `The table has an adjustment: ${source.en}. Is it to be added to the unit prices?`,
  }),
  subsidy: (source: Text): Text => ({
    ja: `補助・値引きの記載があります（${source.ja}）。表の単価から引きますか。`,
    en: `The table has a subsidy: ${source.en}. Is it to be taken off the unit prices?`,
  }),
};
export const offsetUnclear = {
  adjustment: (source: Text): Text => ({
    ja: `調整額の記載があります（${source.ja}）が、1m³あたりいくら足すのか決められません。「原料費調整額 +5.00円/m³」のような1行に直すか、基準単位料金として取り込んでください（--base）。足す必要がなければ、そのまま使えます。`,
    en: `The table speaks of an adjustment, ${source.en}, but not of one clear amount per m³. Write it as one line like "原料費調整額 +5.00円/m³", or import base prices (--base). If nothing is to be added, take the prices as printed.`,
  }),
  subsidy: (source: Text): Text => ({
    ja: `補助・値引きの記載があります（${source.ja}）が、1m³あたりいくら引くのか決められません。「補助 10円/m³」のような1行（税抜の表では「補助 9.10円/m³ 税抜」）に直すか、引いた後の表を貼り付けてください。引く必要がなければ、そのまま使えます。`,
    en: `The table speaks of a subsidy, ${source.en}, but not of one clear amount per m³. Write it as one line like "補助 10円/m³" ("補助 9.10円/m³ 税抜" for prices without tax), or paste the prices after it. If nothing is to come off, take the prices as printed.`,
  }),
};
export const nothingToApply = {
  adjustment: {
    ja: "単価に足す調整額が表にありません（調整後の単価には足しません）。指定を外してください（--table-adjustment）。",
    en: "The table has no adjustment that its unit prices still lack. Leave out the option (--table-adjustment).",
  },
  subsidy: {
    ja: "単価から引く補助が表にありません（補助後の単価からは引きません）。指定を外してください（--table-subsidy）。",
    en: "The table has no subsidy that is still to come off its unit prices. Leave out the option (--table-subsidy).",
  },
} satisfies Record<string, Text>;
const OFFSET_CHOICES = {
  adjustment: { ja: "足す", en: "Add it" },
  subsidy: { ja: "引く", en: "Take it off" },
  ignore: { ja: "そのまま使う", en: "As printed" },
};
export const offsetChoice = (choice: keyof typeof OFFSET_CHOICES, prices: Text): Text =>
  inBoth((language) => `${OFFSET_CHOICES[choice][language]}: ${prices[language]}`);
export const offsetApplied = {
  adjustment: (source: Text): Text => ({ ja: `${source.ja}の調整額を加算`, en: `Adjustment added: ${source.en}` }),
  subsidy: (source: Text): Text => ({ ja: `${source.ja}の額を差し引き`, en: `Subsidy taken off: ${source.en}` }),
};
export const offsetIgnored = (source: Text): Text => ({
  ja: `${source.ja}は単価に足し引きしていません`,
  en: `Not applied to the prices: ${source.en}`,
});

export const columnsUnused = (labels: readonly Text[]): Text => ({
  ja: `使っていない数値: ${labels.map(({ ja }) => ja).join("")}`,
  en: `Figures not used: ${list(labels.map(({ en }) => en)).en}`,
});
export const strangeColumnsUnused = (labels: readonly Text[]): Text => ({
  ja: `${labels.map(({ ja }) => ja).join("")}は使っていません。請求に含める料金でないか確かめてください。`,
  en: `${list(labels.map(({ en }) => en)).en} went unused. Check that no charge is missing from the bills.`,
});
export const discountNotStored = (line: Quoted): Text => ({
  ja: `${lineText(line).ja}の割引は登録していません。適用するには、作業ウィンドウの「事業者を編集」か、料金表ファイルの discount に入力してください。`,
  en: `${lineText(line).en} was not used: its discount is NOT stored. To apply it, enter it under "Edit suppliers" in the pane, or as "discount" in the tariff file.`,
});
export const more = (count: number): Text => ({ ja: `ほか${figure(count)}件`, en: `and ${figure(count)} more` });

export const roundingIsShared = (plan: string): Text => ({
  ja: `端数処理は事業者のすべての契約種別に共通で、変えると「${plan}」の料金も変わります。「事業者を編集」で変えるか、別の事業者名で取り込んでください。`,
  en: `Roundings serve all of a supplier's plans, and this would change the bills of "${plan}". Change them with "Edit suppliers", or use another supplier name.`,
});
export const subsidyDiffers = (month: Month, stored: string): Text => ({
  ja: `この事業者の ${month} は、補助 ${figure(stored)}円/m³ で登録済みです。同じ額にするか、先に「月を追加」で直してください。`,
  en: `This supplier's ${month} is stored with a subsidy of ${figure(stored)} yen/m³. Give the same, or first correct it with "Add a month".`,
});
