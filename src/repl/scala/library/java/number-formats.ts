import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import { defineEnum, type JavaEnum } from '../../../../engine/values/java-enum.js';
import { DecimalFormat } from '../../../../engine/values/text/decimal-format.js';
import { DEFAULT_LOCALE, type Locale } from './locale.js';

class DecimalFormatSymbols {
  grouping: string;
  decimal: string;

  constructor(locale = DEFAULT_LOCALE) {
    ({ grouping: this.grouping, decimal: this.decimal } = locale.numberSymbols());
  }

  getGroupingSeparator(): number {
    return this.grouping.charCodeAt(0);
  }

  setGroupingSeparator(code: number): void {
    this.grouping = String.fromCharCode(code);
  }

  getDecimalSeparator(): number {
    return this.decimal.charCodeAt(0);
  }

  setDecimalSeparator(code: number): void {
    this.decimal = String.fromCharCode(code);
  }
}

const CURRENCIES: Readonly<Record<string, string>> = {
  US: 'USD',
  GB: 'GBP',
  CA: 'CAD',
  AU: 'AUD',
  JP: 'JPY',
  KR: 'KRW',
  CN: 'CNY',
  TW: 'TWD',
  IN: 'INR',
  BR: 'BRL',
  CH: 'CHF',
  ...Object.fromEntries(
    ['DE', 'FR', 'IT', 'ES', 'NL', 'IE', 'PT', 'AT', 'FI'].map((land) => [land, 'EUR']),
  ),
};

/** Takes the signs around the number, and the count of its decimals, from `Intl`. */
function localized(locale: Locale, options: Intl.NumberFormatOptions): DecimalFormat {
  const parts = new Intl.NumberFormat(locale.intlTag(), options).formatToParts(0);
  const pattern = parts.map(({ type, value }) => {
    if (type === 'integer') return '#,##0';
    if (type === 'decimal') return '.';
    return type === 'fraction' || type === 'percentSign' ? value : `'${value}'`;
  });
  return new DecimalFormat(pattern.join(''), locale.numberSymbols());
}

registerClass('java.text.DecimalFormatSymbols', DecimalFormatSymbols);
registerObject('java.text.DecimalFormatSymbols', {
  getInstance: (locale?: Locale) => new DecimalFormatSymbols(locale),
});
registerObject('java.text.NumberFormat', {
  getInstance: (locale = DEFAULT_LOCALE) => new DecimalFormat('#,##0.###', locale.numberSymbols()),
  getIntegerInstance: (locale = DEFAULT_LOCALE) =>
    new DecimalFormat('#,##0', locale.numberSymbols()),
  getPercentInstance: (locale = DEFAULT_LOCALE) => localized(locale, { style: 'percent' }),
  getCurrencyInstance: (locale = DEFAULT_LOCALE) =>
    localized(locale, { style: 'currency', currency: CURRENCIES[locale.getCountry()] ?? 'XXX' }),
});

defineEnum('java.text.Normalizer.Form', ['NFD', 'NFC', 'NFKD', 'NFKC']);
registerObject('java.text.Normalizer', {
  normalize: (text: { toString(): string }, form: JavaEnum) =>
    text.toString().normalize(form.name()),
});
