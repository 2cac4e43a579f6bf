import { formatAddress, formatArea } from "../model/address";
import type { Change } from "../model/changes";
import type { Message } from "./protocol";

const EVENT_CATEGORY = 65_536;
const EVENT_TYPES = {
  cells: 10,
  activated: 11,
  added: 13,
  selection: 14,
  deleted: 15,
  calculated: 16,
  visibility: 65_539,
};

export function visibilityMessage(visible: boolean): Message {
  return [EVENT_CATEGORY, EVENT_TYPES.visibility, "", JSON.stringify({ visibility: visible ? "Visible" : "Hidden" })];
}

/** A change as the events of its sheet and of the collection of sheets. */
export function changeMessages(change: Change): Message[] {
  const worksheetId = "place" in change ? change.place.sheet.id : change.sheetId;
  const json = JSON.stringify({
    worksheetId,
    source: change.author === "coauthor" ? "Remote" : "Local",
    triggerSource: change.author === "addin" ? "ThisLocalAddin" : "Unknown",
    ...("place" in change && {
      address: formatArea(change.place.area),
      referenceId: formatAddress(change.place.sheet.name, change.place.area),
    }),
    ...("changeType" in change && { changeType: change.changeType, shiftDirection: "None" }),
  });
  return [worksheetId, "Workbook"].map((target) => [EVENT_CATEGORY, EVENT_TYPES[change.kind], target, json]);
}
