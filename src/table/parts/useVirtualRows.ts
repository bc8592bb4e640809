import type { Ref } from 'vue'
import type { LineWindow } from '../model/lineWindow'
import type { RowList } from '../model/RowList'
import type { RowElements } from './rowElements'
import type { BodySpace } from './VirtualBody'
import { onMounted, onUpdated, shallowRef, watch } from 'vue'
import { coverView, findAnchor, findDrift } from '../model/lineWindow'
import { useViewChanges } from './useViewChanges'
import { VirtualBody } from './VirtualBody'

interface VirtualOptions {
	isOn: () => boolean
	list: Readonly<Ref<RowList>>
	elements: RowElements
	scroller: Ref<HTMLElement | undefined>
	/** The indexes of rows that stay in the document wherever the view is. */
	getKept: () => number[]
}

/** With the head and the kept rows, that is under 200. */
const MAX_ROWS = 192
/** Until something can be measured: about what a desktop's window needs. */
const FIRST_RANGE = { start: 0, end: 30 }
/** Rows of unforeseen heights take a second render to fill the view. After this many, the browser gets to paint. */
const MAX_PASSES = 8

/** Chooses the rows that a virtual table has in the document, and keeps the one at the top of the view still while others come and go. */
export function useVirtualRows({ isOn, list, elements, scroller, getKept }: VirtualOptions) {
	const range = shallowRef(FIRST_RANGE)
	/** The range and the kept rows, in order. Nothing while the table is not virtual. */
	const indexes = shallowRef<readonly number[]>()
	/** The row that keeps its place in the list. */
	let anchor = { index: 0, top: 0 }
	/** The height of a line, and the layout in which it was measured. */
	let sample: { estimate: number, width: number, body?: HTMLElement } = { estimate: 0, width: 0 }
	/** The row to keep in view until the range has settled. */
	let revealed: number | undefined
	let listedRange = range.value
	let space: BodySpace = {}
	let passes = 0

	const { observe, schedule } = useViewChanges(scroller, isOn, update)

	function listRange(): number[] {
		const { start, end } = range.value
		return Array.from({ length: Math.min(end, list.value.length) - start }, (_, offset) => start + offset)
	}

	function reset(): void {
		anchor = { index: 0, top: 0 }
		range.value = FIRST_RANGE
	}

	watch(isOn, reset)

	// Rows that come or go above the view do not move it, as in a table that has them all.
	watch(list, (rows, previous) => {
		if (isOn() && anchor.index > 0) {
			const moved = rows.follow(previous, anchor.index)
			const isSameOrder = moved >= 0 && rows.at(moved + 1)?.key === previous.at(anchor.index + 1)?.key
			const index = Math.max(0, isSameOrder ? moved : Math.min(anchor.index, rows.length - 1))
			const { start, end } = range.value
			const shifted = Math.max(0, start + index - anchor.index)
			range.value = { start: Math.min(shifted, index), end: shifted + end - start }
			anchor = { index, top: anchor.top }
		}
	})

	function listIndexes(): number[] {
		const kept = getKept().filter((index) => index >= 0 && index < list.value.length)
		return [...new Set([...listRange(), ...kept])].sort((a, b) => a - b)
	}

	watch(
		() => isOn() ? listIndexes() : undefined,
		(value) => {
			// The focus moving among the rows in view changes nothing. A new range needs a render, which ends in `update`.
			if (listedRange !== range.value || String(value) !== String(indexes.value)) {
				indexes.value = value
			}
			listedRange = range.value
		},
		{ immediate: true },
	)

	/** Measures the lines, and puts them where the anchor stays still. */
	function arrange(body: VirtualBody, perLine: number): LineWindow {
		const { start } = range.value
		const offsets = body.measureEdges(perLine)
		if (anchor.index === 0 || sample.width !== body.width || sample.body !== elements.getBody()) {
			sample = { estimate: Math.max(1, offsets.at(-1)! / (offsets.length - 1)), width: body.width, body: elements.getBody() }
		}
		const anchorOffset = anchor.index < list.value.length ? offsets[Math.floor((anchor.index - start) / perLine)] : offsets.at(-1)
		const withAnchorAt = (top: number): LineWindow => ({
			count: Math.ceil(list.value.length / perLine),
			estimate: sample.estimate,
			first: Math.floor(start / perLine),
			edges: offsets.map((offset) => offset - (anchorOffset ?? 0) + top),
		})
		const drift = findDrift(withAnchorAt(anchor.top))
		anchor.top += drift
		const lines = withAnchorAt(anchor.top)
		space = body.place(lines, drift)
		return lines
	}

	function update(): void {
		const inRange = isOn() ? listRange() : []
		const rows = inRange.flatMap((index) => elements.at(index) ?? [])
		const element = rows.length > 0 && rows.length === inRange.length && elements.getBody()
		observe(rows)
		const body = element && scroller.value && new VirtualBody(scroller.value, element, rows)
		if (!body || body.width === 0) {
			revealed = undefined
			return
		}
		const perLine = elements.countPerLine()
		const lines = arrange(body, perLine)
		const strays = getKept().flatMap((index) => {
			const row = !inRange.includes(index) && elements.at(index)
			return row ? body.placeStray(row, Math.floor(index / perLine), lines) : []
		})
		if (revealed !== undefined) {
			elements.at(revealed)?.scrollIntoView({ block: 'nearest', behavior: 'instant' })
		}

		const view = body.measureView(lines)
		const next = findAnchor(view, lines, strays)
		const { start, end } = coverView(view, next, lines, Math.floor(MAX_ROWS / perLine))
		const wanted = { start: start * perLine, end: Math.min(end * perLine, list.value.length) }
		const isSettled = wanted.start === inRange[0] && wanted.end === inRange.at(-1)! + 1
		passes = isSettled ? 0 : passes + 1
		if (passes > MAX_PASSES) {
			passes = 0
			schedule()
			return
		}
		anchor = { index: Math.min(next.line * perLine, list.value.length), top: next.top }
		if (isSettled) {
			revealed = undefined
		} else {
			range.value = wanted
		}
	}

	onMounted(update)
	onUpdated(update)

	return {
		indexes,

		/** For a new body to start with, or the browser would scroll back to the end of its few rows. */
		getSpace: () => space,

		/** Scrolls a row that is in the document into view. */
		reveal(index: number): void {
			if (isOn()) {
				revealed = index
				update()
			} else {
				elements.at(index)?.scrollIntoView?.({ block: 'nearest' })
			}
		},

		/** Goes back to the first rows. */
		rewind(): void {
			if (anchor.index > 0) {
				reset()
			}
			if (scroller.value) {
				scroller.value.scrollTop = 0
			}
		},
	}
}
