import type { Point } from './isAimingAt'

const X = '--cn-ctx-menu-x'
const Y = '--cn-ctx-menu-y'

/** Without a point, removes the properties. */
export function writePosition({ style }: HTMLElement, point?: Point): void {
	if (point) {
		style.setProperty(X, `${point.x}px`)
		style.setProperty(Y, `${point.y}px`)
	} else {
		style.removeProperty(X)
		style.removeProperty(Y)
	}
}

/** `NaN` where a property is not set. */
export function readPosition({ style }: HTMLElement): Point {
	return { x: parseFloat(style.getPropertyValue(X)), y: parseFloat(style.getPropertyValue(Y)) }
}
