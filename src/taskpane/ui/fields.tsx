import { Field, Input, makeStyles, Select } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { Month } from "../../engine/month";
import { monthText } from "../../messages/format";
import { terms } from "../../messages/terms";
import { verbatim, type Text } from "../../messages/text";
import type { Plan } from "../../tariffs/schema";
import { usePane, useText } from "../shell/pane";

const useStyles = makeStyles({
  field: { gridTemplateColumns: "minmax(0, 1fr)" },
  control: { minWidth: 0, width: "100%" },
});

interface FieldProps<Value> {
  readonly label: Text;
  readonly value: Value;
  readonly onChange: (value: Value) => void;
  readonly hint?: Text;
  readonly error?: Text;
}

interface TextFieldProps extends FieldProps<string> {
  readonly unit?: Text;
  readonly placeholder?: string;
}

/** Holds what is typed as it is. Half-composed Japanese is not passed on, so that it raises no error and is not cut short. */
export function TextField({ label, value, onChange, hint, error, unit, placeholder }: TextFieldProps): ReactElement {
  const styles = useStyles();
  const t = useText();
  const [composing, setComposing] = useState<string>();
  return (
    <Field className={styles.field} label={t(label)} hint={hint && t(hint)} validationMessage={error && t(error)}>
      <Input
        className={styles.control}
        value={composing ?? value}
        placeholder={placeholder}
        autoComplete="off"
        contentAfter={unit && <span style={{ whiteSpace: "nowrap" }}>{t(unit)}</span>}
        onCompositionStart={({ currentTarget }) => setComposing(currentTarget.value)}
        onCompositionEnd={({ currentTarget }) => {
          setComposing(undefined);
          onChange(currentTarget.value);
        }}
        onChange={(_, typed) => (composing === undefined ? onChange(typed.value) : setComposing(typed.value))}
      />
    </Field>
  );
}

export type Choices<Value extends string> = readonly (readonly [value: Value, label: Text])[];

export function ChoiceField<Value extends string>(
  props: FieldProps<Value> & { choices: Choices<Value> },
): ReactElement {
  const { label, value, onChange, hint, error, choices } = props;
  const styles = useStyles();
  const t = useText();
  return (
    <Field className={styles.field} label={t(label)} hint={hint && t(hint)} validationMessage={error && t(error)}>
      <Select
        select={{ className: styles.control }}
        value={value}
        onChange={(_, chosen) => onChange(chosen.value as Value)}
      >
        {choices.map(([choice, text]) => (
          <option key={choice} value={choice}>
            {t(text)}
          </option>
        ))}
      </Select>
    </Field>
  );
}

type PickerProps = Pick<FieldProps<string>, "value" | "onChange">;

function byName(items: readonly { id: string; name: string }[]): Choices<string> {
  return items.map(({ id, name }) => [id, verbatim(name)]);
}

export function SupplierField(props: PickerProps): ReactElement {
  return <ChoiceField label={terms.supplier} choices={byName(usePane().context.catalog.suppliers)} {...props} />;
}

export function PlanField({ plans, ...props }: PickerProps & { plans: readonly Plan[] }): ReactElement {
  return <ChoiceField label={terms.plan} choices={byName(plans)} {...props} />;
}

/** Newest first. */
export function MonthField({ months, ...props }: PickerProps & { months: readonly Month[] }): ReactElement {
  const choices = months.map((month) => [month, monthText(month)] as const).reverse();
  return <ChoiceField label={terms.month} choices={choices} {...props} />;
}
