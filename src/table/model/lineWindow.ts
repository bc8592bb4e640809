// The geometry of a virtual list. A line is a row, or the cards that stand side by side. Places are in pixels from the list's top.
// No height is remembered: the lines in the document are measured, and the empty space above and below stands for the others.

/** The lines that are in the document. */
export interface LineWindow {
	/** How many the whole list has. */
	count: number
	/** The height of a line that is not measured. */
	estimate: number
	first: number
	/** The top of each line from `first` on, and then the bottom of the last. */
	edges: number[]
}

export interface Band {
	top: number
	bottom: number
}

/** A line, and where its top stays while the lines around it come and go. Line `count` is the list's end. */
export interface Anchor {
	line: number
	top: number
}

/** How far beyond the view lines are kept, since the browser scrolls before it tells the page. */
const OVERSCAN_PX = 500
/** Firefox's elements end at 17 million pixels, and Chromium's at 33 million of the screen's own. */
const MAX_SPACE_PX = 6_000_000
/** This close to either end of the list, lines get their full height however long it is. */
const FULL_SIZE_PX = 3000
/** How far the space above may be off its estimate, as a share and in pixels. */
const DRIFT = { share: 0.25, px: 1000 }

const endOf = ({ first, edges }: LineWindow) => first + edges.length - 1

/** The empty space that stands for some lines. A list that is too tall for the browser gets less than its lines take. */
function spaceFor(lines: number, { count, estimate }: LineWindow): number {
	return Math.min(lines * estimate, FULL_SIZE_PX + lines * MAX_SPACE_PX / count)
}

export const heightOf = (lines: LineWindow): number => lines.edges.at(-1)! + spaceFor(lines.count - endOf(lines), lines)

/** Where a line outside the window belongs. */
export function placeOf(line: number, lines: LineWindow): number {
	const { count, first, edges } = lines
	const end = endOf(lines)
	return line < first ? edges[0] * line / first : edges.at(-1)! + spaceFor(count - end, lines) * (line - end) / (count - end || 1)
}

/** How far the window has to move, because the space above it has run out or no longer fits the scroll bar. Mostly 0. */
export function findDrift(lines: LineWindow): number {
	const [top] = lines.edges
	const ideal = spaceFor(lines.first, lines)
	return lines.first === 0 || top < 0 || Math.abs(top - ideal) > ideal * DRIFT.share + DRIFT.px ? ideal - top : 0
}

/** The line to build the next window around. `strays` are the lines that are in the document outside the window. */
export function findAnchor(view: Band, lines: LineWindow, strays: readonly (Anchor & Band)[] = []): Anchor {
	const { count, estimate, first, edges } = lines
	const [top, bottom, end, height] = [edges[0], edges.at(-1)!, endOf(lines), heightOf(lines)]
	if (view.top <= 0) {
		return { line: 0, top: 0 }
	}
	if (end < count && view.bottom >= height - 1) {
		return { line: count, top: height }
	}
	if (view.bottom >= top && (view.top < bottom || end >= count)) {
		const offset = Math.max(0, edges.slice(0, -1).findLastIndex((edge) => edge <= view.top))
		return { line: first + offset, top: edges[offset] }
	}
	// A jump: as far through the lines as the view is through the space that stands for them.
	const line = view.top < top ? first * view.top / top : end + (count - end) * (view.top - bottom) / (height - bottom)
	return strays.find((stray) => stray.bottom > view.top && stray.top < view.bottom)
		?? { line: Math.floor(line), top: view.top - line % 1 * estimate }
}

/** The lines from `start` up to `end` that hold the anchor and cover the view, with some to spare. */
export function coverView(view: Band, anchor: Anchor, lines: LineWindow, maxLines: number): { start: number, end: number } {
	const { count, estimate, first, edges } = lines
	const sizeOf = (line: number) => line >= first && line < endOf(lines) ? edges[line - first + 1] - edges[line - first] : estimate
	let start = anchor.line
	let end = anchor.line
	let { top } = anchor
	let bottom = top
	const growsUp = (margin: number) => start > 0 && (top > view.top - margin || start === end)
	const growsDown = (margin: number) => end < count && (bottom < view.bottom + margin || end === anchor.line)
	// The view comes first, in case there are not enough lines for the margins.
	for (const margin of [0, OVERSCAN_PX]) {
		while (end - start < maxLines && growsDown(margin)) {
			bottom += sizeOf(end++)
		}
		while (end - start < maxLines && growsUp(margin)) {
			top -= sizeOf(--start)
		}
	}
	return { start, end }
}
