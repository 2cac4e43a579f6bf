import { figure } from "./format";
import { list, sentences, type Text } from "./text";

export const scratchSheet = "gasbill点検";

export const title: Text = { ja: "この Excel での動作点検", en: "Check this Excel" };
export const about: Text = {
  ja: "点検用のシートに数式を入力し、事業者が公表した金額と照合します。途中で検針月を切り替えますが、終わると元に戻し、シートも削除します。共同編集中のブックは避け、できれば新しいブックで実行してください。",
  en: "Enters formulas on a scratch sheet and compares them with figures that suppliers published. It switches the month on the way, then restores it and removes the sheet. A new workbook is best; avoid one that others are editing.",
};
export const start: Text = { ja: "点検する", en: "Run the check" };
export const running: Text = {
  ja: "点検中です。ブックを閉じずにお待ちください…",
  en: "Checking. Keep the workbook open…",
};

export const probes = {
  bareNames: { ja: "関数名がそのまま使える", en: "Function names work as they are" },
  publishedBills: { ja: "公表された料金と一致する", en: "Bills match published figures" },
  errors: { ja: "誤った入力がエラーになる", en: "Bad input gives an error" },
  blankCells: { ja: "空のセルを見分ける", en: "Blank cells are told apart" },
  insideTable: { ja: "テーブルの中で計算できる", en: "Formulas work inside a table" },
  spilling: { ja: "結果の表がスピルする", en: "A table of results spills" },
  textStaysText: { ja: "文字列が文字列のまま残る", en: "Text stays text" },
  dateSystem: { ja: "日付のセルを正しく読む", en: "Date cells are read correctly" },
  largeRange: { ja: "1万セルの範囲を渡せる", en: "A range of 10,000 cells can be passed" },
  monthSwitch: { ja: "検針月の切り替えに追従する", en: "Formulas follow a month switch" },
  cleanUp: { ja: "点検用のシートを削除できる", en: "The scratch sheet is removed" },
} satisfies Record<string, Text>;

export const statuses = {
  passed: { ja: "合格", en: "Pass" },
  noted: { ja: "注意", en: "Note" },
  skipped: { ja: "省略", en: "Skipped" },
  failed: { ja: "不合格", en: "Fail" },
} satisfies Record<string, Text>;

export const columns = { probe: { ja: "項目", en: "Check" }, status: { ja: "結果", en: "Result" } } satisfies Record<
  string,
  Text
>;

const values = (cells: readonly unknown[]): string => cells.map((cell) => JSON.stringify(cell)).join(", ");

export const mismatch = (expected: readonly unknown[], actual: readonly unknown[]): Text => ({
  ja: `${values(expected)} になるはずが、${values(actual)} になりました。`,
  en: `Expected ${values(expected)} but got ${values(actual)}.`,
});

const reloadAddin: Text = {
  ja: "Excel を再起動し、［ホーム］タブの［アドイン］から gasbill を開き直してください。",
  en: "Restart Excel, and open gasbill again from Add-ins on the Home tab.",
};

export const notAnswering = (value: unknown): Text =>
  sentences(
    { ja: `GASBILL の結果が ${values([value])} でした。`, en: `GASBILL gave ${values([value])}.` },
    reloadAddin,
  );

export const blankArrivesAsZero: Text = {
  ja: 'この Excel は空のセルを 0 として渡すため、使用量が空でも基本料金が出ます。使用量は IF(A1="","",A1) の形で渡してください（作業ウィンドウが入力する数式はこの形です）。',
  en: 'This Excel passes a blank cell as 0, so a blank usage is billed the basic charge. Pass a usage as IF(A1="","",A1), as the formulas that the pane writes do.',
};

export const dateSystem = (firstYear: number): Text => ({
  ja: `${firstYear} 年基準の日付です。`,
  en: `The ${firstYear} date system.`,
});

export const rangeTooLarge: Text = {
  ja: "この Excel では、大きな範囲を関数に渡すと #CALC! になります。大きな表は「請求」タブで計算してください。",
  en: "This Excel gives #CALC! for a large range. Bill large tables on the Bill tab.",
};

export const skippedInManualMode: Text = {
  ja: "計算方法が「手動」のため、試していません。",
  en: "Not tried, because calculation is manual.",
};
export const skippedWhenBillsFail: Text = {
  ja: "料金が一致しないため、試していません。",
  en: "Not tried, because the bills did not match.",
};
export const skippedWhenProtected: Text = {
  ja: "検針月のシートが保護されているため、試していません。",
  en: "Not tried, because the month's sheet is protected.",
};

export const monthNotRestored = (month: string | undefined, reason: Text): Text => ({
  ja: `検針月を元（${month ?? "未選択"}）に戻せませんでした。請求の前に、必ず選び直してください。${reason.ja}`,
  en: `The active month could not be put back to ${month ?? "none"}. Choose it again before billing. ${reason.en}`,
});

export const sheetLeft = (sheet: string, reason: Text): Text => ({
  ja: `シート「${sheet}」が残っています。手で削除してください。${reason.ja}`,
  en: `The sheet "${sheet}" is still there. Delete it by hand. ${reason.en}`,
});

export const tariffsOverridden: Text = {
  ja: "このブックでは、照合に使う越前エネラインか北陸ガス 小千谷の料金が変更されています。新しいブックで点検してください。",
  en: "This workbook changes the tariff of 越前エネライン or 北陸ガス 小千谷, which the check relies on. Run it in a new workbook.",
};

export const passedSummary = (noted: number, skipped: number): Text =>
  sentences(
    { ja: "合格です。", en: "Passed." },
    ...(noted > 0 ? [{ ja: "「注意」の項目をお読みください。", en: "Please read the notes." }] : []),
    ...(skipped > 0 ? [{ ja: `${skipped} 項目は試していません。`, en: `Checks not tried: ${skipped}.` }] : []),
  );

export const failedSummary = (failed: number, total: number): Text => ({
  ja: `不合格です（${total} 項目中 ${failed} 項目）。請求に使う前に、この結果を管理者に送ってください。`,
  en: `Failed ${failed} of ${total} checks. Send this report to your administrator before billing with this Excel.`,
});

export const reportTitle: Text = { ja: "gasbill 動作点検の結果", en: "gasbill self-check" };
export const copy: Text = { ja: "結果をコピー", en: "Copy the report" };
export const copied: Text = {
  ja: "コピーしました。お客さまの情報は含まれません。",
  en: "Copied. It holds no customer data.",
};
export const copyByHand: Text = {
  ja: "自動ではコピーできませんでした。下の文面を選択してあるので、Ctrl+C（Mac は ⌘C）を押してください。",
  en: "It could not be copied for you. The text below is selected: press Ctrl+C (⌘C on a Mac).",
};

export const byHandTitle: Text = { ja: "手で確かめる項目", en: "To check by hand" };
export const byHand: readonly Text[] = [
  {
    ja: "保存して開き直し、作業ウィンドウを開かずに使用量を変えると、料金が変わる。",
    en: "Save, reopen, and change a usage without opening the pane: the bill changes.",
  },
  {
    ja: "検針月の違うブックを 2 つ開くと、=GASMONTH() がそれぞれの月を返す。",
    en: "Open two workbooks with different months: =GASMONTH() gives each its own.",
  },
  {
    ja: "エラーのセルの警告マークにマウスを重ねると、理由が表示される。",
    en: "Hover over the warning sign of an error cell: the reason appears.",
  },
];

export const repairTitle: Text = { ja: "金額が古いとき・#NAME? のとき", en: "Stale figures or #NAME?" };
export const repairAbout: Text = {
  ja: "エラーになっている gasbill の数式を入力し直し、ブック全体を再計算します。入力した値は変わりません。",
  en: "Enters gasbill's failing formulas again and recalculates the workbook. What you typed is not changed.",
};
export const repair: Text = { ja: "再計算して修復", en: "Recalculate and repair" };
export const repairing: Text = { ja: "再計算中…", en: "Recalculating…" };

export const recalculated = (reentered: number): Text =>
  reentered > 0
    ? {
        ja: `数式 ${figure(reentered)} 個を入力し直し、再計算しました。`,
        en: `Recalculated. Formulas entered again: ${figure(reentered)}.`,
      }
    : { ja: "再計算しました。", en: "Recalculated." };

export const noErrorsLeft: Text = {
  ja: "gasbill の数式にエラーはありません。",
  en: "No gasbill formula shows an error.",
};

export const errorsLeft = (count: number, examples: readonly string[]): Text => {
  const more = count > examples.length;
  return {
    ja: `エラーが ${figure(count)} 個残っています（${list(examples).ja}${more ? " ほか" : ""}）。セルを選ぶと理由が表示されます。`,
    en: `Errors left: ${figure(count)} (${list(examples).en}${more ? ", and more" : ""}). Select a cell to see why.`,
  };
};

export const stillUnknownName = sentences(
  {
    ja: "#NAME? は、関数名のつづりを確かめても直らなければ、",
    en: "For #NAME?, check the function's spelling. If it is right:",
  },
  reloadAddin,
);

export const protectedSheetsLeft = (sheets: readonly string[]): Text => ({
  ja: `保護されたシート（${list(sheets).ja}）の数式は入力し直していません。保護を解除してから、もう一度実行してください。`,
  en: `Formulas on protected sheets (${list(sheets).en}) were not entered again. Unprotect them and try again.`,
});

export const startupTitle: Text = { ja: "起動", en: "Start-up" };
export const startWithWorkbook: Text = {
  ja: "このブックを開いたら gasbill を起動する",
  en: "Start gasbill when this workbook opens",
};
export const startupAbout: Text = {
  ja: "開いた直後の #NAME? を防ぎます。gasbill のない相手にブックを渡すときは、オフにして保存してください。",
  en: "Prevents #NAME? just after opening. Turn it off and save before giving the workbook to someone without gasbill.",
};
