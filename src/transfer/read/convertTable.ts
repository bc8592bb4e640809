import type { Row } from '../../records/types'
import type { Field } from '../fields'
import type { Pause } from '../../records/pace'
import type { RecordProblem } from '../types'
import type { Cell } from './cells'
import type { ImportMessages } from './flaws'
import type { OpenQuestions, Preferences } from './settleColumns'
import type { Table } from './table'
import { isNeeded, setField } from '../fields'
import { forEachPaced } from '../../records/pace'
import { isFilled, plainValueOf, textOf } from './cells'
import { isHold, problemHead, VANISHING_FLAWS, writeHold } from './failedRows'
import { Flaw } from './flaws'
import { quote } from './rules'
import { settleColumns } from './settleColumns'
import { createReader } from './values'

export interface ConvertOptions extends Preferences {
	rowKey: string
	addsOffset?: boolean
	/** The keys whose cells are passed on as text where they do not fit. */
	textKeys?: readonly string[]
	messages?: ImportMessages
	pause: Pause
}

export interface Conversion {
	records: Row[]
	/** The row of each record. */
	rowNumbers: number[]
	problems: RecordProblem[]
	questions: OpenQuestions
	/** A row's cells: typed where they fit, and else as the file has them. */
	draft: (rowNumber: number) => unknown[]
	/** The cell that gives a row's reason in a file of failed rows. */
	remark: (rowNumber: number, reason: string) => string
}

/** Turns rows into records. `fields` has the field of each column, and a gap for one that is left out. */
export async function convertTable(table: Table, fields: readonly (Field | undefined)[], options: ConvertOptions): Promise<Conversion> {
	const { rows, heads, start, faults, format, mayBeExport } = table
	const { rowKey, locale, addsOffset, textKeys, messages, pause } = options
	const { spellings, questions } = await settleColumns(table, fields, options, pause)
	const readers = fields.map((field, index) => field && createReader(field, {
		...spellings[index],
		format,
		mayBeExport,
		locale,
		addsOffset,
		isId: field.key === rowKey,
		keepsText: textKeys?.includes(field.key),
	}))
	const columns = fields.flatMap((field, index) => field ? { index, key: field.key, read: readers[index]! } : [])
	const required = columns.filter(({ index, key }) => key !== rowKey && isNeeded(fields[index]!))
	const idColumn = fields.findIndex((field) => field?.key === rowKey)

	const records: Row[] = []
	const rowNumbers: number[] = []
	const problems: RecordProblem[] = []
	const rowsById = new Map<unknown, number>()
	const rowsToHold = new Set<number>()

	function report(row: number, column: string, flaw: Flaw): void {
		problems.push({ row, column, message: flaw.describe(messages) })
		if (VANISHING_FLAWS.includes(flaw.name)) {
			rowsToHold.add(row)
		}
	}

	function checkId(id: unknown, row: number): void {
		// `7` and `'7'` are one id. Numbers make a far quicker key than their text.
		const text = typeof id === 'number' ? undefined : textOf(id)
		const key = text === undefined || String(Number(text)) === text ? Number(id) : text
		const first = rowsById.get(key)
		if (first === undefined) {
			rowsById.set(key, row)
		} else {
			report(row, heads[idColumn], new Flaw('repeatedId', { value: quote(id), row: first }))
		}
	}

	function convertRow(cells: Cell[], row: number): void {
		const before = problems.length
		const record: Row = {}
		let id: unknown
		for (const { index, key, read } of columns) {
			const value = read(cells[index])
			if (value instanceof Flaw) {
				report(row, heads[index], value)
			} else if (value !== undefined) {
				setField(record, key, value)
				id = index === idColumn ? value : id
			}
		}
		if (isFilled(id)) {
			checkId(id, row)
		} else {
			// A row with an id may update a record that has the value.
			for (const { index, read } of required) {
				if (!isFilled(cells[index]) || read(cells[index]) === undefined) {
					report(row, heads[index], new Flaw('required'))
				}
			}
		}
		// A row whose only values are in columns that are left out would make an empty record.
		if (problems.length === before && (format === 'json' || columns.some(({ index }) => isFilled(cells[index])))) {
			records.push(record)
			rowNumbers.push(row)
		}
	}

	await forEachPaced(rows, pause, (cells, index) => {
		if (cells && index >= start && (format === 'json' || cells.some(isFilled))) {
			const fault = faults?.get(index)
			if (fault) {
				report(index + 1, '', fault)
			} else {
				convertRow(cells, index + 1)
			}
		}
	})

	function draft(rowNumber: number): unknown[] {
		const cells = rows[rowNumber - 1] ?? []
		const isAligned = !faults?.has(rowNumber - 1)
		return Array.from(cells, (cell, index) => {
			// A column without a type changes no spelling.
			const value = isAligned || fields[index]?.kind === 'any' ? readers[index]?.(cell) : undefined
			return value === undefined || value instanceof Flaw ? plainValueOf(cell) : value
		})
	}

	function remark(rowNumber: number, reason: string): string {
		const earlier = rows[rowNumber - 1]?.[heads.indexOf(problemHead())]
		if (isHold(earlier)) {
			return earlier
		}
		return rowsToHold.has(rowNumber) ? writeHold(reason, messages) : reason
	}

	return { records, rowNumbers, problems, questions, draft, remark }
}
