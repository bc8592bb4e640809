import type { ImportResult, SheetSummary } from './types'
import { isRecord, messageOf } from '../nextcloud/values'

/** One line of an import's outcome. */
export interface Tally {
	sheet: string
	found: number
	created: number
	updated: number
	failed: number
}

/** A problem, of which a server may not say the row. */
export interface Complaint {
	row?: number
	column?: string
	message: string
}

const countOf = (value: unknown) => Array.isArray(value) ? value.length : Number(value) || 0

/** A server may put other things among the sheets, such as the id of its job. */
function sheetsOf({ summary }: ImportResult): [string, SheetSummary][] {
	return Object.entries(summary ?? {}).filter((entry): entry is [string, SheetSummary] => isRecord(entry[1]))
}

export function readTallies(result: ImportResult): Tally[] {
	return sheetsOf(result).map(([sheet, summary]) => {
		const [created, updated, unchanged, failed] = [summary.created, summary.updated, summary.unchanged, summary.errors].map(countOf)
		const found = summary.found === undefined ? created + updated + unchanged + failed : countOf(summary.found)
		return { sheet, found, created, updated, failed }
	})
}

export function readComplaints(result: ImportResult): Complaint[] {
	return sheetsOf(result).flatMap(([, { errors }]) => Array.isArray(errors) ? errors : []).map((entry) => ({
		row: Number(entry?.row) || undefined,
		message: messageOf(entry?.error) ?? messageOf(entry) ?? '',
	}))
}

/** Whether the result says nothing of single rows or sheets, and is no success either. */
export const isRefusal = ({ success, error, summary, rows }: ImportResult): boolean => !summary && !rows && (!success || Boolean(error))

export function hasFailures(result: ImportResult): boolean {
	return isRefusal(result)
		|| Boolean(result.error)
		|| readTallies(result).some(({ failed }) => failed > 0)
		|| Boolean(result.rows?.some(({ status }) => status !== 'created' && status !== 'updated'))
}
