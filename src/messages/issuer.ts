import { shown } from "./format";
import type { Text } from "./text";

export const fields = {
  name: { ja: "名称", en: "Name" },
  registration: { ja: "登録番号", en: "Registration number" },
  address: { ja: "住所", en: "Address" },
  phone: { ja: "電話番号", en: "Phone" },
  payment: { ja: "お支払い方法・振込先", en: "How to pay" },
} satisfies Record<string, Text>;

/** Stored in the workbook, so the same for every reader. The labels are how a later version finds each value. */
export const issuerSheet = {
  name: "gasbill発行者",
  title: "gasbill 請求書の発行者",
  version: "形式バージョン",
  labels: { name: "名称", registration: "登録番号", address: "住所", phone: "電話番号", payment: "お支払い方法" },
  help: "黄色のセルは直接書き換えられます。A列は変えないでください。 / Edit the yellow cells; leave column A as it is.",
} as const;

export const notARegistrationNumber = (value: unknown): Text => ({
  ja: `登録番号「${shown(value)}」の形式が違います。T と13桁の数字を入力してください。`,
  en: `The registration number "${shown(value)}" is not T followed by 13 digits. Enter it in that form.`,
});

export const checkDigitFails = (number: string): Text => ({
  ja: `登録番号 ${number} は検査用数字が合いません。法人であれば入力の誤りです。登録通知書か国税庁の公表サイトで確かめてください。`,
  en: `The check digit of ${number} does not fit. For a corporation that is a typing error. Check it against the notice of registration or the National Tax Agency's site.`,
});

export const tooLong = (field: Text, limit: number): Text => ({
  ja: `${field.ja}が長すぎます。${limit}文字以内にしてください。`,
  en: `${field.en} is too long. Keep it within ${limit} characters.`,
});

export const unknownFormat = (sheet: string, version: unknown): Text => ({
  ja: `シート「${sheet}」の形式バージョン「${shown(version)}」は、この gasbill では読めません。gasbill を更新するか、このシートを削除して発行者を入力し直してください。`,
  en: `This gasbill cannot read format version "${shown(version)}" of the sheet "${sheet}". Update gasbill, or delete that sheet and enter the issuer again.`,
});

export const labelMissing = (sheet: string, label: string): Text => ({
  ja: `シート「${sheet}」のA列に「${label}」の行がありません。行を元に戻すか、このシートを削除して発行者を入力し直してください。`,
  en: `Column A of the sheet "${sheet}" has no row "${label}". Restore it, or delete that sheet and enter the issuer again.`,
});

export const title: Text = { ja: "発行者", en: "Issuer" };
export const purpose: Text = {
  ja: "請求書に印字する自社の情報です。一度保存すれば、このブックに残ります。",
  en: "Your company's details, printed on invoices. Save them once, and they stay in this workbook.",
};
export const save: Text = { ja: "発行者を保存", en: "Save the issuer" };
export const saved = (sheet: string): Text => ({
  ja: `シート「${sheet}」に保存しました。`,
  en: `Saved on the sheet "${sheet}".`,
});
export const notSaved: Text = {
  ja: "先に「発行者」の名称と登録番号を入力し、保存してください。",
  en: 'First enter your name and registration number under "Issuer", and save them.',
};
export const unsavedChanges: Text = {
  ja: "「発行者」の変更がまだ保存されていません。保存してから、もう一度実行してください。",
  en: 'Changes under "Issuer" are not saved yet. Save them, then try again.',
};
export const registrationHint: Text = {
  ja: "インボイス制度の登録番号（T と13桁の数字）",
  en: "For qualified invoices: T and 13 digits",
};
