import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { checkDigitFits, ISSUER_FIELDS, readIssuerField } from "../../../input/issuer";
import { attempt } from "../../../messages/error";
import { qualified } from "../../../messages/explanation";
import * as say from "../../../messages/issuer";
import { verbatim } from "../../../messages/text";
import { useText } from "../../shell/pane";
import { Alert } from "../../ui/Alert";
import { TextField } from "../../ui/fields";
import { Buttons, Disclosure, Hint } from "../../ui/layout";
import { ActionOutcome, useAction } from "../../ui/useAction";
import type { IssuerState } from "./useIssuer";

export function IssuerForm({ issuer }: { issuer: IssuerState }): ReactElement | null {
  const t = useText();
  const action = useAction();
  const { wasSaved, problem, typed } = issuer;
  if (wasSaved === undefined) return null;
  const registration = attempt(() => readIssuerField("registration", typed.registration));
  return (
    <Disclosure title={typed.name ? qualified(say.title, verbatim(typed.name)) : say.title} open={!wasSaved}>
      {problem ? <Alert intent="error" text={problem} /> : <Hint text={say.purpose} />}
      {ISSUER_FIELDS.map((field) => (
        <TextField
          key={field}
          label={say.fields[field]}
          hint={field === "registration" ? say.registrationHint : undefined}
          value={typed[field]}
          onChange={(value) => {
            action.clear();
            issuer.edit(field, value);
          }}
        />
      ))}
      {typeof registration === "string" && !checkDigitFits(registration) && (
        <Alert intent="warning" text={say.checkDigitFails(registration)} />
      )}
      <Buttons>
        <Button disabledFocusable={action.busy} onClick={() => action.run(issuer.save)}>
          {t(say.save)}
        </Button>
      </Buttons>
      <ActionOutcome action={action} />
    </Disclosure>
  );
}
