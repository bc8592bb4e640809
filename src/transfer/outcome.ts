import type { ImportedRow } from '../collection/types'
import type { ImportText } from './importTexts'
import type { Complaint, Tally } from './summary'
import type { ImportResult } from './types'
import type { Review } from './review'
import { messageOf } from '../nextcloud/values'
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
	/** The ids that new records got, or may yet get. A row that came back with one would overwrite a stranger. */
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
	const { problems = [], rowNumbers = [], records = [] } = review?.conversion ?? {}
	const rows = result.rows ?? []
	const having = (...statuses: ImportedRow['status'][]) => rowNumbers.filter((_, index) => statuses.includes(rows[index]?.status))
	const refusals = rows.flatMap(({ status, error }, index) => {
		return status === 'failed' ? { row: rowNumbers[index], message: messageOf(error) ?? text('failedLabel') } : []
	})
	const newIds = rows.flatMap(({ id, isNew }, index) => isNew ? [id, records[index]?.id] : [id]).flat()
	const leftOut = countRows(problems)
	const tally = {
		sheet: review?.table.name ?? '',
		found: rows.length + leftOut,
		created: having('created').length,
		updated: having('updated').length,
		failed: refusals.length + leftOut,
	}
	return {
		isComplete: !hasFailures(result) && leftOut === 0,
		error: messageOf(result.error) ?? messageOf(rows.find(({ status }) => status === 'unknown')?.error),
		tallies: result.rows ? [tally] : readTallies(result),
		complaints: [...problems, ...refusals, ...readComplaints(result)].sort((a, b) => (a.row ?? 0) - (b.row ?? 0)),
		imported: having('created', 'updated'),
		unknown: having('unknown'),
		skipped: having('skipped'),
		newIds: new Set(newIds.filter((id) => id !== undefined && id !== null).map(String)),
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
