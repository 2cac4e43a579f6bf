import { sentences, type Text } from "./text";

/** Stored in the workbook, so the same for every reader. */
export const sheetText = {
  title: "gasbill 追加した月と料金表",
  help: [
    "セルを直すと、すぐに数式へ反映されます。行は各表の下に足せます。「■」の見出しと列見出しは変えないでください。メモは表の右に書けます。",
    "Edits here take effect at once. Add rows under a table and notes to its right. Keep the ■ titles and the column headings.",
  ],
  memo: "メモ",
} as const;

/** Beside a table's title. */
export const tableHints: Readonly<Record<string, string>> = {
  months:
    "原料価格は1トンあたり、調整額と補助は1m³あたりです。原料の価格・平均原料価格・調整額のどれかがあれば足ります。",
  prices: "単位料金は調整前の基準単位料金です（「■ 契約種別」に調整後単価の検針月がある契約は、その月の調整後単価）。",
};

export const notSaved = (reason: Text): Text =>
  sentences({ ja: "保存していません。", en: "Nothing was saved." }, reason);

export const mendSheetFirst = (reason: Text): Text =>
  notSaved(sentences({ ja: "先にシートの誤りを直してください。", en: "Correct the sheet first." }, reason));

export const wouldNotReadBack: Text = {
  ja: "この内容は、シートに書くと別の意味に読まれてしまいます。名前に含まれる記号を変えてください。",
  en: "On the sheet this would be read as something else. Change the symbols in its names.",
};
