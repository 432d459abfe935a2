// Keeps the page current, and leaves it alone while nothing changes or text is selected.
const INTERVAL_MS = 700;
let shown = document.querySelector('main').innerHTML;

async function refresh() {
  const response = await fetch(location.href);
  const page = new DOMParser().parseFromString(await response.text(), 'text/html');
  const main = page.querySelector('main');
  if (main && main.innerHTML !== shown && getSelection().isCollapsed) {
    shown = main.innerHTML;
    document.querySelector('main').replaceWith(main);
  }
}

function schedule() {
  setTimeout(() => refresh().then(schedule, markEnded), INTERVAL_MS);
}

function markEnded() {
  document.querySelector('nav span').append(' (ended)');
}

schedule();
