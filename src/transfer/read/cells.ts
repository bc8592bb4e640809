/** A cell of which the file says more than its value. */
export class Marked {

	/**
	 * `text`: it is text, whatever it looks like. `date`: a date cell, in ISO 8601.
	 * `long`: a whole number that is kept as its digits, because it would be rounded.
	 * `error`: a formula's error, such as `#N/A`. `uncalculated`: a formula that was saved without its result.
	 */
	readonly kind: 'text' | 'date' | 'long' | 'error' | 'uncalculated'
	readonly text: string

	constructor(kind: Marked['kind'], text: string) {
		this.kind = kind
		this.text = text
	}

}

/** A workbook's number that shows otherwise than it is, as `0612` or `15%`. */
export class FormattedNumber {

	readonly value: number
	/** Slow, so it is left until a field wants text. `undefined` where the format would hide some of the value. */
	readonly show: (value: number) => string | undefined
	/** The format is that of a postcode or the like, which is text even where no schema says so. */
	readonly isCode: boolean

	constructor(value: number, show: FormattedNumber['show'], isCode: boolean) {
		this.value = value
		this.show = show
		this.isCode = isCode
	}

}

/** A workbook's text that leads to another address than it shows. */
export class Link {

	readonly text: string
	readonly target: string

	constructor(text: string, target: string) {
		this.text = text
		this.target = target
	}

}

/** A string, one of the classes above, or any value of JSON. */
export type Cell = unknown

export function textOf(cell: Cell): string {
	if (typeof cell === 'string') {
		return cell
	}
	if (cell instanceof Marked || cell instanceof Link) {
		return cell.text
	}
	return JSON.stringify(cell instanceof FormattedNumber ? cell.value : cell ?? undefined) ?? ''
}

/** A formatted number as the text that it shows where that is wanted, and else as its value. */
export function unformat({ value, show, isCode }: FormattedNumber, wantsText = isCode): Cell {
	const shown = wantsText && Math.abs(value) < 1e15 ? show(value) : undefined
	return shown === undefined ? value : new Marked('text', shown)
}

/** A cell as a value that can be written again. */
export function plainValueOf(cell: Cell): unknown {
	const plain = cell instanceof FormattedNumber ? unformat(cell) : cell
	return plain instanceof Marked || plain instanceof Link ? plain.text : plain
}

export const isFilled = (cell: Cell): boolean => typeof cell === 'string' ? cell.trim() !== '' : cell !== undefined && cell !== null

/** As a spreadsheet names it: A, B, … AA. */
export function columnLetter(index: number): string {
	return (index < 26 ? '' : columnLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + index % 26)
}
