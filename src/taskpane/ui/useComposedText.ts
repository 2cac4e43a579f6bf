import { useState, type CompositionEvent } from "react";

type TextBox = HTMLInputElement | HTMLTextAreaElement;

interface TextBoxProps {
  readonly value: string;
  readonly onChange: (event: unknown, typed: { value: string }) => void;
  readonly onCompositionStart: (event: CompositionEvent<TextBox>) => void;
  readonly onCompositionEnd: (event: CompositionEvent<TextBox>) => void;
}

/** Holds back half-composed Japanese, so that it raises no error and is not cut short. */
export function useComposedText(value: string, onChange: (value: string) => void): TextBoxProps {
  const [composing, setComposing] = useState<string>();
  return {
    value: composing ?? value,
    onChange: (_, typed) => (composing === undefined ? onChange(typed.value) : setComposing(typed.value)),
    onCompositionStart: ({ currentTarget }) => setComposing(currentTarget.value),
    onCompositionEnd: ({ currentTarget }) => {
      setComposing(undefined);
      onChange(currentTarget.value);
    },
  };
}
