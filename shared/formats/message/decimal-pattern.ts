/** The patterns of `java.text.DecimalFormat`. */

/** Quotations, runs of digit symbols with their exponent, and the other signs that have a rule. */
const TOKEN = /'[^']*'?|([#0,.]+)(E0*)?|[;%‰]/g;

interface Subpattern {
  /** Digit symbols count together even when text stands between them. */
  digits: string;
  exponents: number;
  percents: number;
}

/** Why DecimalFormat's constructor throws, if it does, as a clause. */
export function decimalPatternFault(text: string): string | undefined {
  const positive: Subpattern = { digits: '', exponents: 0, percents: 0 };
  let current = positive;
  for (const [token, digits, exponent] of text.matchAll(TOKEN)) {
    if (token.startsWith("'")) {
      if (token === "'" || !token.endsWith("'")) return 'the quotation is never closed';
    } else if (token === ';') {
      if (current !== positive || !positive.digits) return 'a semicolon can stand only once, after the digits';
      current = { digits: '', exponents: 0, percents: 0 };
    } else if (digits === undefined) {
      if (++current.percents > 1) return 'a number pattern can have only one percent sign';
    } else if (current === positive) {
      positive.digits += digits;
      if (exponent && (exponent === 'E' || ++positive.exponents > 1 || !/[#0]/.test(positive.digits))) {
        return 'an exponent is written once, as in 0.0E0';
      }
    }
  }
  return digitsFault(positive.digits);
}

function digitsFault(digits: string): string | undefined {
  const point = digits.indexOf('.');
  if (point !== digits.lastIndexOf('.')) return 'a number pattern can have only one decimal point';
  const whole = point < 0 ? digits : digits.slice(0, point);
  if (whole.endsWith(',') || digits.includes(',', whole.length)) {
    return 'the comma of a number pattern groups the digits before the point, in every language';
  }
  return /^#*0*(\.0*#*)?$/.test(digits.replaceAll(',', ''))
    ? undefined
    : 'each 0 of a number pattern must be nearer to the decimal point than each #';
}

/** Whether a pattern says where the digits go. Without that, all of it is printed before the number. */
export function hasDigitSymbols(text: string): boolean {
  return /[#0]/.test(text.replace(/'[^']*'/g, ''));
}
