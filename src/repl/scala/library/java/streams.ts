export class JavaStream {
  constructor(readonly source: Iterable<unknown>) {}
}
