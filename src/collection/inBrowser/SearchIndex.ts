import type { Pause } from '../../records/pace'
import type { Row } from '../../records/types'
import type { Cells } from './cells'
import { getValue, isMissing } from '../../records/fields'
import { remember } from '../../records/remember'
import { foldText, splitWords } from './foldText'

/** Records between two pauses. */
const BATCH = 250

/** A column with fewer values than this, such as a city, has each value's text made only once. */
const MAX_KNOWN_VALUES = 1000

/** A number or a date, as servers send them in text. */
const FIGURE = /^-?\d[\d.:TZ+ -]*$/

/** A text for each record. They are made in slices, and a search that is overtaken leaves its part to the next. */
class RecordTexts {

	private readonly records: readonly Row[]
	private readonly read: (record: Row) => string
	private readonly texts: string[] = []

	constructor(records: readonly Row[], read: (record: Row) => string) {
		this.records = records
		this.read = read
	}

	/** By position. */
	async get(pause: Pause): Promise<readonly string[]> {
		while (this.texts.length < this.records.length) {
			this.addBatch()
			await pause()
		}
		return this.texts
	}

	private addBatch(): void {
		for (const record of this.records.slice(this.texts.length, this.texts.length + BATCH)) {
			this.texts.push(this.read(record))
		}
	}

}

/**
 * What a search looks in: the folded text of each record's cells. Numbers and dates take most of the time to format,
 * and few words can be found in them. So they have texts of their own, which are made only for such a word.
 */
export class SearchIndex {

	readonly cells: Cells
	private readonly records: readonly Row[]
	private readonly words: RecordTexts
	private readonly figures: RecordTexts
	private loading?: Promise<unknown>

	constructor(records: readonly Row[], cells: Cells) {
		this.cells = cells
		this.records = records
		this.words = new RecordTexts(records, this.createReader('words'))
		this.figures = new RecordTexts(records, this.createReader('figures'))
	}

	/** Does the slow part of any search ahead. */
	async prepare(pause: Pause): Promise<void> {
		await this.getWords(pause)
		await this.figures.get(pause)
	}

	/** Makes the test of whether the record at a position has every word of a search. */
	async match(search: string, pause: Pause): Promise<(position: number) => boolean> {
		const wanted = splitWords(search)
		const words = await this.getWords(pause)
		const figures = wanted.some((word) => this.mayBeInFigure(word)) ? await this.figures.get(pause) : undefined
		return (position) => wanted.every((word) => words[position].includes(word) || figures?.[position].includes(word))
	}

	private async getWords(pause: Pause): Promise<readonly string[]> {
		this.loading ??= this.cells.load?.(this.records)
		await this.loading
		return this.words.get(pause)
	}

	private mayBeInFigure(word: string): boolean {
		const possible = foldText(`${this.cells.dateWords ?? ''} T Z e`)
		return (word.match(/\p{L}+/gu) ?? []).every((letters) => possible.includes(letters))
	}

	/** Makes the function that gives a record's text, of its figures or of its other values. */
	private createReader(part: 'words' | 'figures'): (record: Row) => string {
		const { cells } = this
		const readers = new Map<string, CellReader>()
		const createReader = (key: string) => createCellReader(cells, key, part)
		return (record) => {
			const keys = cells.keys ?? Object.keys(record)
			return keys.map((key) => remember(readers, key, createReader)(getValue(record, key))).join('\n')
		}
	}

}

type CellReader = (value: unknown) => string

/** The folded text of a column's value, or `''` for one of the other part. */
function createCellReader(cells: Cells, key: string, part: 'words' | 'figures'): CellReader {
	const isNamed = cells.namedKeys?.has(key)
	const known = new Map<unknown, string>()

	function read(value: unknown): string {
		const isFigure = !isNamed && (typeof value === 'number' || (typeof value === 'string' && FIGURE.test(value)))
		if (isFigure !== (part === 'figures') || isMissing(value)) {
			return ''
		}
		const shown = cells.show(value, key)
		return foldText(isFigure ? withUngrouped(shown, value) : shown)
	}

	return (value) => known.size < MAX_KNOWN_VALUES ? remember(known, value, read) : read(value)
}

/** Nobody types the thousands separators of a number. A date that is kept as a number shows more than those. */
function withUngrouped(shown: string, value: unknown): string {
	const isGrouped = Math.abs(Number(value)) >= 1000 && !/\p{L}|[:/•]/u.test(shown)
	return isGrouped ? `${shown} ${value}` : shown
}
