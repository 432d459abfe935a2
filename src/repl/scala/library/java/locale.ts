import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import {
  ENGLISH_SYMBOLS,
  javaFormat,
  type NumberSymbols,
} from '../../../../engine/values/text/java-format.js';

export class Locale {
  private readonly language: string;
  private readonly country: string;

  constructor(language: string, country = '') {
    this.language = language.toLowerCase();
    this.country = country.toUpperCase();
  }

  getLanguage(): string {
    return this.language;
  }

  getCountry(): string {
    return this.country;
  }

  toLanguageTag(): string {
    return this.toString().replace('_', '-') || 'und';
  }

  /** A tag that `Intl` takes. */
  intlTag(): string {
    return /^[a-z]{2,3}(-[A-Z]{2})?$/.test(this.toLanguageTag()) && this.language
      ? this.toLanguageTag()
      : 'en';
  }

  numberSymbols(): NumberSymbols {
    if (['en', 'en-US'].includes(this.intlTag())) return ENGLISH_SYMBOLS;
    const parts = new Intl.NumberFormat(this.intlTag()).formatToParts(1234567.5);
    const symbol = (type: string): string => parts.find((part) => part.type === type)!.value;
    return { grouping: symbol('group'), decimal: symbol('decimal') };
  }

  equals(other: unknown): boolean {
    return other instanceof Locale && other.toString() === this.toString();
  }

  toString(): string {
    return this.country ? `${this.language}_${this.country}` : this.language;
  }
}

const CONSTANTS = {
  ROOT: '',
  ENGLISH: 'en',
  US: 'en-US',
  UK: 'en-GB',
  CANADA: 'en-CA',
  FRENCH: 'fr',
  FRANCE: 'fr-FR',
  GERMAN: 'de',
  GERMANY: 'de-DE',
  ITALIAN: 'it',
  ITALY: 'it-IT',
  JAPANESE: 'ja',
  JAPAN: 'ja-JP',
  KOREAN: 'ko',
  KOREA: 'ko-KR',
  CHINESE: 'zh',
  CHINA: 'zh-CN',
  SIMPLIFIED_CHINESE: 'zh-CN',
  TAIWAN: 'zh-TW',
};

function forLanguageTag(tag: string): Locale {
  const [language, country] = tag.split('-');
  return new Locale(language, country);
}

export const DEFAULT_LOCALE = new Locale('en');

export function formatIn(locale: Locale | null, format: string, args: readonly unknown[]): string {
  return javaFormat(format, args, locale?.numberSymbols());
}

registerClass('java.util.Locale', Locale);
registerObject('java.util.Locale', {
  ...Object.fromEntries(
    Object.entries(CONSTANTS).map(([name, tag]) => [name, () => forLanguageTag(tag)]),
  ),
  getDefault: () => DEFAULT_LOCALE,
  forLanguageTag,
});
