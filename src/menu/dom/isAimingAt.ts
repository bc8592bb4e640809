export interface Point {
	x: number
	y: number
}

type Edges = Pick<DOMRect, 'left' | 'right' | 'top' | 'bottom'>

/** Whether `pointer` is in the triangle between where it left the parent entry and the submenu's near edge. */
export function isAimingAt(start: Point, pointer: Point, submenu: Edges): boolean {
	/** Widens the triangle, since no hand moves in a straight line. */
	const SLACK_PX = 5
	const isToTheRight = submenu.left >= start.x
	const tipX = start.x + (isToTheRight ? -SLACK_PX : SLACK_PX)
	const progress = (pointer.x - tipX) / ((isToTheRight ? submenu.left : submenu.right) - tipX)
	const sideAt = (cornerY: number) => start.y + (cornerY - start.y) * progress
	return progress > 0 && pointer.y >= sideAt(submenu.top - SLACK_PX) && pointer.y <= sideAt(submenu.bottom + SLACK_PX)
}
