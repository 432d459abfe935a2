import { defineTextScan, requestedFields } from '../files/file-rows.js';
import { xmlRowParser } from './xml-converter.js';
import { xmlRecords } from './xml-records.js';

export const scanXmlRows = defineTextScan('xml', (read) => {
  const parse = xmlRowParser(requestedFields(read), read);
  return function* (file) {
    for (const records of xmlRecords(file, read.options)) {
      yield records.map(parse).filter((row) => row !== undefined);
    }
  };
});
