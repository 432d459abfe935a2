const SECRET_NAME = /secret|passw(?:or)?d|token|access[._]?key|credential/i;
const HIDDEN = '*********(redacted)';
/** A secret's name, then its value, as in `password 'x'`, `"token" -> "x"` or `?password=x`. */
const NAMED_SECRET = new RegExp(
  `((?:${SECRET_NAME.source})[\\w.]*['"\`]?\\s*(?:[=:,]|->)?\\s*)('[^']*'|"[^"]*"|(?<==)[^\\s&;,'")]+)`,
  'gi',
);
const URL_PASSWORD = /(:\/\/[^/\s:@]+:)[^/\s@]+(?=@)/g;

/** A setting's value as it may be shown. */
export function redactSetting(key: string, value: string): string {
  return SECRET_NAME.test(key) || SECRET_NAME.test(value) ? HIDDEN : redactText(value);
}

/** Code or a message without the secrets that it spells out. */
export function redactText(text: string): string {
  return text.replace(NAMED_SECRET, `$1${HIDDEN}`).replace(URL_PASSWORD, `$1${HIDDEN}`);
}
