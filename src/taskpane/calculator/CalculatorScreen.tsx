export function CalculatorScreen(): null {
  return null;
}
