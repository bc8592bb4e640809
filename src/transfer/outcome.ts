import type { Row } from '../records/types'
import type { ImportText } from './importTexts'
import type { Complaint, Tally } from './summary'
import type { ImportedRow, ImportResult } from './types'
import type { Review } from './useImportFile'
import { messageOf } from '../nextcloud/values'
import { setField } from './fields'
import { load } from './load'
import { writeRecords } from './records'
import { hasFailures, readComplaints, readTallies } from './summary'

/** An import's result, in the rows of its file. */
export interface Outcome {
	isComplete: boolean
	error: string | null
	tallies: Tally[]
	/** Why rows were refused: by the reader, and then by the server. */
	complaints: Complaint[]
	/** Row numbers. */
	imported: number[]
	unknown: number[]
	skipped: number[]
	/** The ids that new records got. */
	newIds: Set<string>
}

export const countRows = (complaints: readonly Complaint[]): number => new Set(complaints.map(({ row }) => row)).size

/** `2–5, 9`. */
export function listRanges(rows: readonly number[]): string {
	return rows.map((row, index) => {
		const [follows, isFollowed] = [rows[index - 1] === row - 1, rows[index + 1] === row + 1]
		if (follows) {
			return isFollowed ? '' : `–${row}`
		}
		return index === 0 ? row : `, ${row}`
	}).join('')
}

export function readOutcome(result: ImportResult, review: Review | undefined, text: ImportText): Outcome {
	const { problems = [], rowNumbers = [] } = review?.conversion ?? {}
	const rows = result.rows ?? []
	const having = (...statuses: ImportedRow['status'][]) => rowNumbers.filter((_, index) => statuses.includes(rows[index]?.status))
	const refusals = rows.flatMap(({ status, error }, index) => status === 'failed' ? { row: rowNumbers[index], message: messageOf(error) ?? text('failedLabel') } : [])
	const leftOut = countRows(problems)
	const tally = { sheet: review?.table.name ?? '', found: rows.length + leftOut, created: having('created').length, updated: having('updated').length, failed: refusals.length + leftOut }
	return {
		isComplete: !hasFailures(result) && leftOut === 0,
		error: messageOf(result.error) ?? messageOf(rows.find(({ status }) => status === 'unknown')?.error),
		tallies: result.rows ? [tally] : readTallies(result),
		complaints: [...problems, ...refusals, ...readComplaints(result)].sort((a, b) => (a.row ?? 0) - (b.row ?? 0)),
		imported: having('created', 'updated'),
		unknown: having('unknown'),
		skipped: having('skipped'),
		newIds: new Set(rows.flatMap(({ id }) => id === undefined ? [] : String(id))),
	}
}

/** Why each row is not known to have gone in, by its number. */
export function listReasons({ complaints, unknown, skipped }: Outcome, text: ImportText): Map<number, string> {
	const reasons = new Map<number, string>()
	for (const { row, column, message } of complaints) {
		if (row !== undefined) {
			reasons.set(row, [reasons.get(row), column && `${column}:`, message].filter(Boolean).join(' '))
		}
	}
	const [unknownText, skippedText] = [text('unknownText'), text('skippedText')]
	unknown.forEach((row) => reasons.set(row, unknownText))
	skipped.forEach((row) => reasons.set(row, skippedText))
	return new Map([...reasons].sort(([a], [b]) => a - b))
}

/**
 * Those rows as a file of the same kind, with the reason in a last column. What could be read is written in its plain form:
 * the rows that showed whether `03/04/2026` is in March may not be among them.
 */
export async function writeFailedRows(review: Review, outcome: Outcome, reasons: Map<number, string>, { rowKey, locale }: { rowKey: string, locale?: string }): Promise<Blob> {
	const { columnLetter, problemHead } = await load(import('./read/index'))
	const { table, columns, targets, conversion } = review
	const properties: Row = {}
	const keys: string[] = []

	function keyOf(index: number): string {
		const target = targets[index]
		if (keys[index] === undefined) {
			const name = columns[index]?.name ?? columnLetter(index)
			const isTaken = keys.includes(name) || targets.some((other) => other?.key === name || other?.label === name)
			keys[index] = target?.key ?? (isTaken ? `${name} (${columnLetter(index)})` : name)
			setField(properties, keys[index], target ? { ...target.keywords, title: target.label, order: index } : { type: 'string', title: keys[index], order: index })
		}
		return keys[index]
	}

	const records = [...reasons].map(([row, reason]) => {
		const record: Row = {}
		conversion.draft(row).forEach((value, index) => {
			// An id that a new record has got in the meantime would make the row overwrite that record.
			const isTakenId = targets[index]?.key === rowKey && outcome.newIds.has(String(value))
			if (value !== undefined && !isTakenId && (targets[index] || (value !== '' && columns[index]?.name !== problemHead()))) {
				setField(record, keyOf(index), value)
			}
		})
		return Object.assign(record, { [problemHead()]: reason })
	})
	// A required value that is missing needs its column, to be filled in.
	targets.forEach((target, index) => target && keyOf(index))
	return writeRecords(records, { format: table.format, schema: { properties }, locale })
}
