/** Writes texts and numbers so that plain LaTeX, with no package, prints them as they are. */

const greek =
  "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta κkappa λlambda μmu µmu νnu ξxi πpi ρrho σsigma τtau " +
  "φvarphi χchi ψpsi ωomega ϖvarpi ΓGamma ΔDelta ΘTheta ΛLambda ΠPi ΣSigma ΦPhi ΨPsi ΩOmega";
const signs = "∞infty ×times ·cdot ±pm ≤le ≥ge ≈approx →rightarrow √surd ⊕oplus";

const replacements = new Map<string, string>([
  ...`${greek} ${signs}`.split(" ").map((entry): [string, string] => [entry.charAt(0), `$\\${entry.slice(1)}$`]),
  ...[..."#$%&_{}"].map((mark): [string, string] => [mark, `\\${mark}`]),
  // After the \\ that ends a row, [ and * would be read as its arguments.
  ...[..."[]*"].map((mark): [string, string] => [mark, `{${mark}}`]),
  ...[..."<>|"].map((mark): [string, string] => [mark, `$${mark}$`]),
  ...[..."₀₁₂₃₄₅₆₇₈₉"].map((digit, value): [string, string] => [digit, `$_${value}$`]),
  ...[..."⁰¹²³⁴⁵⁶⁷⁸⁹"].map((digit, value): [string, string] => [digit, `$^${value}$`]),
  ...Object.entries({
    "\\": "\\textbackslash{}",
    "^": "\\textasciicircum{}",
    "~": "\\textasciitilde{}",
    '"': "''",
    "°": "$^\\circ$",
    "⁻": "$^-$",
    "′": "$'$",
    "″": "$''$",
    "−": "$-$",
    "–": "--",
    "—": "---",
    "‘": "`",
    "’": "'",
    "“": "``",
    "”": "''",
    "…": "\\dots{}",
    ø: "\\o{}",
    Ø: "\\O{}",
    ß: "\\ss{}",
    ł: "\\l{}",
    Ł: "\\L{}",
    æ: "\\ae{}",
  }),
]);

/** LaTeX's command for each combining accent. */
const accents: Record<string, string> = {
  "\u0300": "`",
  "\u0301": "'",
  "\u0302": "^",
  "\u0303": "~",
  "\u0304": "=",
  "\u0307": ".",
  "\u0308": '"',
  "\u030a": "r",
  "\u030c": "v",
  "\u0327": "c",
};

/** A character that pdfLaTeX has no glyph for becomes a question mark, as it would otherwise stop the document. */
export function latexText(text: string): string {
  return text
    .replace(/\s+/g, " ")
    .normalize("NFD")
    .replace(/([a-z])(\p{M})\p{M}*|[^a-z\d ]/giu, (character, letter?: string, mark = "") => {
      if (letter) return accents[mark] ? `\\${accents[mark]}{${letter}}` : letter;
      return replacements.get(character) ?? (/[!-~]/.test(character) ? character : "?");
    });
}

/** `-1.08e-7` becomes `$-1.08 \times 10^{-7}$`. */
export function latexNumber(shown: string): string {
  return /\d/.test(shown) ? `$${shown.replace(/e(.*)/, " \\times 10^{$1}")}$` : latexText(shown);
}
