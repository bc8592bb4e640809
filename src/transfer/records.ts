import type { Row } from '../records/types'
import type { ReadRecordsOptions, ReadRecordsResult, WriteRecordsOptions } from './types'
import { load } from './load'

/**
 * Reads a CSV, TSV, XLSX, JSON or JSON Lines file. A row with a value that does not fit the schema is in `problems`, not in `records`.
 * Rejects, naming the cause, where the file cannot be read or is ambiguous as a whole.
 */
export async function readRecords(file: Blob, options: ReadRecordsOptions = {}): Promise<ReadRecordsResult> {
	return (await load(import('./read/readFile'))).readFile(file, options)
}

/** Writes every field of every record, so that `readRecords` reads them back. */
export async function writeRecords(records: readonly Row[], options: WriteRecordsOptions = {}): Promise<Blob> {
	return (await load(import('./write/writeFile'))).writeFile(records, options)
}
