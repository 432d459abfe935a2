/**
 * Preloaded into a shell. It counts the calls that change files under the working directory, and
 * at those listed in FAULT_AT it sends the signal in FAULT, or fails the call with that error code.
 * With FAULT_COUNT it keeps the count so far in that file.
 */
const fs = module.require('node:fs');

const { FAULT, FAULT_AT = '', FAULT_COUNT } = process.env;
const moments = new Set(FAULT_AT.split(',').map(Number));
const NEED_SPACE = ['mkdirSync', 'writeFileSync', 'renameSync', 'copyFileSync'];
const { writeFileSync } = fs;
const folder = `${process.cwd()}/`;
let count = 0;
let depth = 0;

function step(name) {
  if (FAULT_COUNT) writeFileSync(FAULT_COUNT, String(count + 1));
  if (!moments.has(++count)) return;
  if (FAULT.startsWith('SIG')) process.kill(process.pid, FAULT);
  else throw Object.assign(new Error(FAULT), { code: FAULT, syscall: name });
}

const isFullDisk = FAULT === 'ENOSPC';
for (const name of isFullDisk ? NEED_SPACE : [...NEED_SPACE, 'rmSync', 'rmdirSync', 'unlinkSync']) {
  const original = fs[name];
  fs[name] = (path, ...rest) => {
    // A recursive removal counts once, or clearing up after one kill would draw all later ones.
    if (depth === 0 && String(path).startsWith(folder)) step(name);
    depth++;
    try {
      return original(path, ...rest);
    } finally {
      depth--;
    }
  };
}
