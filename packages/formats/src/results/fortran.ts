const DIGITS = 6;

/**
 * A number as Fortran's `G16.6` writes it. An exponent of three digits keeps its `E`, which Fortran drops and
 * other languages need.
 */
export function fortranG(value: number): string {
  if (!Number.isFinite(value)) return String(value).padStart(16);
  const [mantissa, power] = Math.abs(value)
    .toExponential(DIGITS - 1)
    .split('e');
  const exponent = Number(power) + 1;
  const digits = mantissa.replace('.', '');
  const sign = value < 0 ? '-' : '';
  if (exponent >= 0 && exponent <= DIGITS)
    return `${sign}${digits.slice(0, exponent) || '0'}.${digits.slice(exponent)}    `.padStart(16);
  return `${sign}0.${digits}E${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`.padStart(16);
}

/** Right-aligned, and set off by a space even where the field is too narrow. */
export const field = (value: string | number, width: number): string => ` ${value}`.padStart(width);
