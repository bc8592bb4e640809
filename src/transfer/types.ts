import type { ImportedRow } from '../collection/types'
import type { RecordSchema } from '../records/schema'
import type { Row } from '../records/types'

export type RecordFormat = 'excel' | 'csv' | 'json'

export interface ReadRecordsOptions {
	schema?: RecordSchema | null
	/** Settles only what the file leaves open, such as `03/04/2026`. Default: the user's. */
	locale?: string
	/** The name of a workbook's sheet. Default: the first of the visible ones whose heads fit the schema best. */
	sheet?: string
	/** The number of the row that holds the heads, or 0 where there is none. Default: detected. */
	headerRow?: number
	/** A label that `TextDecoder` knows, for text without a byte-order mark. Default: detected. */
	encoding?: string
	/** The field that no two rows may share. Default: `id`. */
	rowKey?: string
}

export interface RecordProblem {
	/** As a spreadsheet shows it. In JSON it is the place in the list, and in JSON Lines the line, from 1. */
	row: number
	/** The head as the file has it, or `''` where the whole row is at fault. */
	column: string
	message: string
}

export interface ReadRecordsResult {
	records: Row[]
	problems: RecordProblem[]
}

export interface WriteRecordsOptions {
	/** Default: `excel`. */
	format?: RecordFormat
	schema?: RecordSchema | null
	/** Gives a CSV file the separators that Excel expects there. Default: the user's. */
	locale?: string
}

export interface TransferProgress {
	done: number
	total: number | null
}

/** Each is a count, or a list of that length. An entry of `errors` is a message or `{ error, row }`. */
export type SheetSummary = Partial<Record<'found' | 'created' | 'updated' | 'unchanged' | 'errors', number | readonly unknown[]>>

export interface ImportResult {
	success?: boolean
	/** A message, or anything that has one. */
	error?: unknown
	/** By the sheet's name. */
	summary?: Record<string, SheetSummary | string>
	/** One for each of the confirmed `records`, in their order. */
	rows?: readonly ImportedRow[]
}

export interface ExportResult {
	success?: boolean
	/** How many records the file has. */
	count?: number
	/** How many of those could not be read alone, and have only what the list has. */
	unreadCount?: number
	/** A message, or anything that has one. */
	error?: unknown
}
