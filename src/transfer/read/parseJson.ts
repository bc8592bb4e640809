import type { Pause } from '../pace'
import type { Cell, Sheet } from './table'
import { isRecord, messageOf } from '../../nextcloud/values'
import { keepDigits, tryJson } from '../notation'
import { forEachPaced } from '../pace'
import { FileError, Flaw } from './flaws'
import { checkSize } from './limits'

/** What a list may be wrapped in, beside `results`. A record could have such a field too, so these count only where little else is there. */
const OTHER_WRAPPERS = ['data', 'items', 'records', 'rows']

function unwrap(value: unknown): unknown[] {
	if (Array.isArray(value)) {
		return value
	}
	if (!isRecord(value)) {
		throw new FileError('noRecords')
	}
	if (Array.isArray(value.results)) {
		return value.results
	}
	if (isRecord(value.ocs)) {
		return unwrap(value.ocs.data)
	}
	const list = Object.hasOwn(value, 'id') ? undefined : OTHER_WRAPPERS.map((key) => value[key]).find((inner) => Array.isArray(inner) && inner.every(isRecord))
	return list as unknown[] | undefined ?? [value]
}

/** The entries in their places. A blank line is `undefined`, and one that is no JSON is its text. */
async function readEntries(text: string, isLines: boolean, pause: Pause): Promise<unknown[]> {
	let failure: unknown
	try {
		const whole = JSON.parse(text)
		if (!isLines || !isRecord(whole)) {
			return unwrap(whole)
		}
		if (text.trim().includes('\n')) {
			return [whole]
		}
	} catch (error) {
		if ((error as Error).name !== 'SyntaxError') {
			throw error
		}
		failure = error
	}
	const lines = text.split(/\r*\n|\r/)
	const filled = lines.filter((line) => line.trim() !== '')
	if (!filled.slice(0, isLines ? 10 : 1).some((line) => isRecord(tryJson(line)))) {
		throw new FileError('invalidJson', { reason: messageOf(failure) ?? '' })
	}
	checkSize('rows', filled.length)
	const entries: unknown[] = []
	await forEachPaced(lines, pause, (line) => entries.push(line.trim() === '' ? undefined : tryJson(line.trim()) ?? line))
	return entries
}

/** Lays a JSON list, or JSON Lines, out as a sheet with a column for each key. */
export async function parseJson(text: string, isLines: boolean, pause: Pause): Promise<Omit<Sheet, 'name'>> {
	const entries = await readEntries(keepDigits(text), isLines, pause)
	checkSize('rows', entries.reduce<number>((count, entry) => count + Number(entry !== undefined), 0))
	const columns = new Map<string, number>()
	const rows: Sheet['rows'] = []
	const faults = new Map<number, Flaw>()
	await forEachPaced(entries, pause, (entry, index) => {
		if (!isRecord(entry)) {
			rows.push(entry === undefined ? undefined : [entry])
			if (entry !== undefined) {
				faults.set(index, new Flaw('notRecord'))
			}
			return
		}
		const row: Cell[] = []
		for (const key of Object.keys(entry)) {
			if (!columns.has(key)) {
				columns.set(key, columns.size)
				checkSize('columns', columns.size)
			}
			row[columns.get(key)!] = entry[key]
		}
		rows.push(row)
	})
	if (faults.size > 0 && columns.size === 0) {
		throw new FileError('noRecords')
	}
	return { format: 'json', rows, faults, heads: [...columns.keys()] }
}
