import { useEffect, useState } from "react";

const PAUSE_MS = 500;

/** Whether a value has stopped changing, so that a half-typed figure is not called wrong. */
export function useSettled(value: string): boolean {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled === value;
}
