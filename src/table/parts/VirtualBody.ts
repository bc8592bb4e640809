import type { Anchor, Band, LineWindow } from '../model/lineWindow'
import { heightOf, placeOf } from '../model/lineWindow'
import { findScrollingBox } from './scrolling'

/** The style that makes room for the rows that are not in the document. */
export type BodySpace = Partial<Record<'paddingTop' | 'height', string>>

const clamp = (value: number, least: number, most: number) => Math.max(least, Math.min(value, most))

/** The elements of a virtual table as they stand now: measures them, and moves them to their places. */
export class VirtualBody {

	private readonly scroller: HTMLElement
	private readonly body: HTMLElement
	private readonly rows: readonly HTMLElement[]
	/** A dialog is scaled while it opens, and rectangles with it. */
	private readonly scale: number
	/** 0 while the table is hidden. */
	readonly width: number

	/** `rows` follow each other. The body's other children are taken out of the flow. */
	constructor(scroller: HTMLElement, body: HTMLElement, rows: readonly HTMLElement[]) {
		for (const row of body.children as HTMLCollectionOf<HTMLElement>) {
			const isStray = !rows.includes(row)
			if (isStray !== Boolean(row.style.position)) {
				Object.assign(row.style, isStray ? { position: 'absolute', insetInline: '0', top: '0' } : { position: '', insetInline: '', top: '' })
			}
		}
		this.scroller = scroller
		this.body = body
		this.rows = rows
		this.width = body.offsetWidth
		const { width } = body.getBoundingClientRect()
		this.scale = Math.abs(width - this.width) > 1 && width > 0 ? width / this.width : 1
	}

	/** The top of each line and the bottom of the last, counted from the first. */
	measureEdges(perLine: number): number[] {
		const tops = this.rows.filter((_, offset) => offset % perLine === 0).map((row) => row.getBoundingClientRect().top)
		return [...tops, this.rows.at(-1)!.getBoundingClientRect().bottom].map((edge) => (edge - tops[0]) / this.scale)
	}

	/** The part of the list that the table and the window show. A box between them can only hide more. */
	measureView({ edges }: LineWindow): Band {
		const { top, bottom } = this.scroller.getBoundingClientRect()
		const origin = this.rows[0].getBoundingClientRect().top
		const inList = (edge: number) => edges[0] + (clamp(edge, top, bottom) - origin) / this.scale
		return { top: inList(0), bottom: inList(window.innerHeight) }
	}

	/** Makes room for the lines that are not there. By `drift` the rows have moved in the list, yet they stay where they are on screen. */
	place(lines: LineWindow, drift: number): BodySpace {
		const box = Math.abs(drift) >= 1 ? findScrollingBox(this.scroller) : undefined
		// Read first: a shorter list would cut it.
		const top = box && box.scrollTop + drift
		const space = { paddingTop: `${lines.edges[0]}px`, height: `${heightOf(lines)}px` }
		Object.assign(this.body.style, space)
		box?.scrollTo({ top, behavior: 'instant' })
		return space
	}

	/** Puts a row that is far from the view where scrolling to it leads to its neighbours. */
	placeStray(row: HTMLElement, line: number, lines: LineWindow): Anchor & Band {
		const { offsetHeight } = row
		const top = Math.min(placeOf(line, lines), heightOf(lines) - offsetHeight)
		row.style.top = `${top}px`
		return { line, top, bottom: top + offsetHeight }
	}

}
