import { markup } from '../../../render/markup.js';
import type { Page } from './parts.js';

const TABS = ['Jobs', 'Stages', 'Storage', 'SQL', 'Environment'];

export function layOut({ title, body }: Page, section: string, appName: string): string {
  const tabs = TABS.map((tab) => {
    const path = tab.toLowerCase();
    return markup`<a href="/${path}" aria-current="${path === section ? 'page' : 'false'}">${tab}</a>`;
  });
  return markup`<!doctype html>
<html lang="en">
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width">
  <title>${title} - ${appName}</title>
  <link rel="stylesheet" href="/style.css">
  <link rel="icon" href="/icon.svg">
  <script src="/refresh.js" defer></script>
  <nav><b>Sparklet</b>${tabs}<span>${appName}</span></nav>
  <main><h1>${title}</h1>${body}</main>
</html>`.text;
}
