import type { Field } from '../fields'
import type { DecimalMark } from '../notation'
import type { Pause } from '../../records/pace'
import type { DateOrder } from './dates'
import type { Table } from './table'
import { readEntry } from '../../records/schema'
import { decimalMarkOf, isBareLongInteger, OPEN_NUMBER, parseId, parseLiteral } from '../notation'
import { forEachPaced } from '../../records/pace'
import { dateOrderOf, judgeDate } from './dates'
import { Flaw } from './flaws'
import { judgeNumber } from './numbers'

/** How one column spells its values. */
export interface Spelling {
	mark: DecimalMark
	order: DateOrder
	/** The column has both decimal marks, so a value that could have either has none. */
	hasBothMarks: boolean
	/** A column without a type whose cells are all numbers, booleans or JSON. */
	isLiteral: boolean
}

export interface Preferences {
	locale?: string
	/** The user's own answers. They settle what the locale would, and a column that contradicts itself. */
	mark?: DecimalMark
	order?: DateOrder
}

/** A value that the file left open, and how it was read. */
export interface OpenQuestions {
	mark?: { example: string, answer: DecimalMark }
	order?: { example: string, answer: DateOrder }
	/** Names the values that show that a column has both orders. */
	conflict?: Flaw
}

/** The first value, with its row, for each verdict. */
type Evidence = Map<string, { text: string, row: number }>

const isNumeric = ({ kind }: Field) => kind === 'number' || kind === 'integer'
const isDated = ({ kind }: Field) => kind === 'date' || kind === 'date-time' || kind === 'unixtime'

/** The one of two that some column proves, unless another proves the other. */
function proven<T extends string>(columns: Evidence[], ...options: [T, T]): T | undefined {
	const found = options.filter((option) => columns.some((evidence) => evidence.has(option)))
	return found.length === 1 ? found[0] : undefined
}

/**
 * The decimal marks that a column without a type may have. The usual one comes first, and goes with the separator, as in Excel.
 * Between commas, `"1,2"` is only a number to someone who writes numbers so.
 */
function listLiteralMarks({ delimiter }: Table, own: DecimalMark): DecimalMark[] {
	if (delimiter === ',') {
		return own === ',' ? ['.', ','] : ['.']
	}
	return delimiter === ';' || own === ',' ? [',', '.'] : ['.', ',']
}

/** Gives its verdict on a cell's text. */
type Judge = (text: string) => string | undefined

function createJudge(field: Field | undefined, table: Table, [usual, unusual]: DecimalMark[], rowKey: string): Judge | undefined {
	if (field && isNumeric(field)) {
		// Where there are no fractions, 1.234 can only be a thousand. 1.000 could still be 1.
		return field.kind === 'number'
			? judgeNumber
			: (text) => {
				const verdict = judgeNumber(text)
				return verdict === 'open' && !/000\D*$/.test(text) ? `grouped by ${text.includes(',') ? ',' : '.'}` : verdict
			}
	}
	if (field && isDated(field)) {
		return judgeDate
	}
	if (field?.kind === 'any' && table.format === 'csv') {
		const parse = field.key === rowKey ? parseId : parseLiteral
		return (text) => {
			const value = parse(text, usual)
			if (value === undefined && isBareLongInteger(text)) {
				return 'literal'
			}
			if (value === undefined) {
				return unusual && !OPEN_NUMBER.test(text) && parse(text, unusual) !== undefined ? 'unusual' : 'text'
			}
			if (typeof value === 'number' && !Number.isInteger(value) && text.includes(usual)) {
				return 'usual'
			}
			// A quoted word is only JSON beside values of other types.
			return typeof value === 'string' ? 'quoted' : 'literal'
		}
	}
	return undefined
}

/** Whether every cell is a number, a boolean or JSON, and all numbers have the same decimal mark. */
function holdsLiterals(evidence: Evidence): boolean {
	if (evidence.has('text')) {
		return false
	}
	return evidence.has('unusual') ? !evidence.has('usual') : evidence.has('usual') || evidence.has('literal')
}

/** Settles the decimal mark and the order of day and month: by a column's own values, else by the other columns', else by the locale. */
export async function settleColumns(
	table: Table,
	fields: readonly (Field | undefined)[],
	preferences: Preferences & { rowKey: string },
	pause: Pause,
): Promise<{ spellings: Spelling[], questions: OpenQuestions }> {
	const literalMarks = listLiteralMarks(table, decimalMarkOf(preferences.locale))
	const columns = fields.map((): Evidence => new Map())
	const judged = fields.flatMap((field, column) => {
		const judge = createJudge(field, table, literalMarks, preferences.rowKey)
		return judge ? { column, judge, evidence: columns[column] } : []
	})
	await forEachPaced(table.rows, pause, (row, index) => {
		if (!row || index < table.start || table.faults?.has(index)) {
			return
		}
		for (const { column, judge, evidence } of judged) {
			const text = row[column]
			const verdict = typeof text === 'string' && text !== '' && !evidence.has('text') ? judge(text) : undefined
			if (verdict && !evidence.has(verdict)) {
				evidence.set(verdict, { text: text as string, row: index + 1 })
			}
		}
	})

	const questions: OpenQuestions = {}
	// Programs write JSON, and PHP hands a database's decimals on as text.
	const ownMark = preferences.mark ?? (table.format === 'json' ? '.' : decimalMarkOf(preferences.locale))
	const ownOrder = preferences.order ?? dateOrderOf(preferences.locale)

	function settleMark(evidence: Evidence): DecimalMark {
		const grouping = proven([evidence], 'grouped by ,', 'grouped by .')
		const mark = proven([evidence], '.', ',') ?? (grouping && (grouping.endsWith(',') ? '.' : ',')) ?? proven(columns, '.', ',')
		if (!mark && evidence.has('open')) {
			questions.mark ??= { example: evidence.get('open')!.text, answer: ownMark }
		}
		return mark ?? ownMark
	}

	function settleOrder(evidence: Evidence, column: string): DateOrder {
		const [day, month, open, dotted] = ['day', 'month', 'open', 'dotted'].map((verdict) => evidence.get(verdict))
		if (day && month) {
			const examples = { day: day.text, dayRow: day.row, month: month.text, monthRow: month.row }
			questions.conflict ??= new Flaw('mixedDateOrders', { column, ...examples })
			questions.order ??= { example: (open ?? dotted ?? day).text, answer: ownOrder }
			return ownOrder
		}
		// No country writes 03.04.2026 with the month first.
		const order = proven([evidence], 'day', 'month') ?? (dotted && !open ? 'day' : proven(columns, 'day', 'month'))
		if (!order && open) {
			questions.order ??= { example: open.text, answer: ownOrder }
		}
		return order ?? ownOrder
	}

	const spellings = fields.map((field, index): Spelling => {
		const evidence = columns[index]
		const inner = field?.kind === 'array' ? readEntry(field) : field
		return {
			mark: inner && isNumeric(inner) ? settleMark(evidence) : literalMarks[evidence.has('unusual') ? 1 : 0],
			order: inner && isDated(inner) ? settleOrder(evidence, table.heads[index]) : ownOrder,
			hasBothMarks: evidence.has('.') && evidence.has(','),
			isLiteral: holdsLiterals(evidence),
		}
	})
	return { spellings, questions }
}
