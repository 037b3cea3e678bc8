const WORDS: [RegExp, string][] = [
  [/\s*->\s*/g, ' → '],
  [/\be\+e-/g, 'e⁺e⁻'],
  [/\bp pbar\b/g, 'pp̄'],
  [/\bH\+/g, 'H⁺'],
  [/\bH-/g, 'H⁻'],
  [/\bhj\b/g, 'hⱼ'],
  [/\bhi\b/g, 'hᵢ'],
  [/\btau\b/g, 'τ'],
  [/\bmu\b/g, 'μ'],
  [/\bnu\b/g, 'ν'],
  [/\bgamma\b/g, 'γ'],
  [/\bl\b/g, 'ℓ'],
  [/(?<=(?:^|[ ,])[bcstqτμνγℓWZ4-6]) (?=[bcstqτμνγℓWZ](?:$|[ ,]))/g, ''],
];

/** A process as records spell it, such as `h1 -> tau tau`, with arrows and Greek letters: `h₁ → ττ`. */
export function formatProcess(process: string): string {
  const subscripts = process.replace(/(?<=\bh)\d+\b/g, (digits) =>
    digits.replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]),
  );
  return WORDS.reduce((written, [word, symbol]) => written.replace(word, symbol), subscripts);
}
