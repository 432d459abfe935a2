/** As in Hive, a second `a.txt` becomes `a_copy_1.txt`. */
export function unusedName(name: string, isTaken: (name: string) => boolean): string {
  let unused = name;
  for (let copy = 1; isTaken(unused); copy++) unused = name.replace(/(?=\.|$)/, `_copy_${copy}`);
  return unused;
}
