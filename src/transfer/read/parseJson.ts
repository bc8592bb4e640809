import type { Pause } from '../../records/pace'
import type { Cell } from './cells'
import type { Sheet } from './table'
import { t } from '../../l10n/library'
import { isRecord } from '../../nextcloud/values'
import { markedDigitsOf, markLongIntegers, settleLongIntegers, tryJson } from '../exactJson'
import { forEachPaced } from '../../records/pace'
import { Marked } from './cells'
import { findJsonFault } from './findJsonFault'
import { FileError, Flaw } from './flaws'
import { checkSize } from './limits'

const QUOTED_LENGTH = 20

/**
 * What a list may be wrapped in, beside `results`.
 * A record could have such a field too, so these count only where little else is there.
 */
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
	const wrapped = Object.hasOwn(value, 'id') ? [] : OTHER_WRAPPERS.map((key) => value[key])
	const list = wrapped.find((inner) => Array.isArray(inner) && inner.every(isRecord))
	return list as unknown[] | undefined ?? [value]
}

function invalidJson(text: string): Error {
	const at = findJsonFault(text)
	const line = text.slice(0, Math.min(at, text.trimEnd().length)).split(/\r*\n|\r/).length
	const [found] = text.slice(at, at + QUOTED_LENGTH).split(/[\r\n]/)
	const reason = at < text.length
		? t('Line {line} has a mistake at or just before: {text}', { line, text: found })
		: t('It breaks off in line {line}.', { line })
	return new FileError('invalidJson', { reason, line })
}

/**
 * The entries in their places.
 * A blank line is `undefined`, and one that is no JSON is its text.
 * Text that is neither form gives nothing.
 */
async function readEntries(text: string, isLines: boolean, pause: Pause): Promise<unknown[] | undefined> {
	const whole = tryJson(text)
	if (whole !== undefined) {
		return isLines && isRecord(whole) ? [whole] : unwrap(whole)
	}
	const lines = text.split(/\r*\n|\r/)
	const filled = lines.filter((line) => line.trim() !== '')
	if (!filled.slice(0, isLines ? 10 : 1).some((line) => isRecord(tryJson(line)))) {
		return undefined
	}
	checkSize('rows', filled.length)
	const entries: unknown[] = []
	await forEachPaced(lines, pause, (line) => entries.push(line.trim() === '' ? undefined : tryJson(line.trim()) ?? line))
	return entries
}

function toExactCell(value: unknown, key: string): Cell {
	const digits = markedDigitsOf(value)
	return digits === undefined ? settleLongIntegers(value, key) : new Marked('long', digits)
}

/** Lays a JSON list, or JSON Lines, out as a sheet with a column for each key. */
export async function parseJson(text: string, isLines: boolean, pause: Pause): Promise<Omit<Sheet, 'name'>> {
	const marked = markLongIntegers(text)
	const hasLongIntegers = marked.length > text.length
	const entries = await readEntries(marked, isLines, pause)
	if (!entries) {
		throw invalidJson(text)
	}
	checkSize('rows', entries.filter((entry) => entry !== undefined).length)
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
			row[columns.get(key)!] = hasLongIntegers ? toExactCell(entry[key], key) : entry[key]
		}
		rows.push(row)
	})
	if (faults.size > 0 && columns.size === 0) {
		throw new FileError('noRecords')
	}
	return { format: 'json', rows, faults, heads: [...columns.keys()] }
}
