import type { Point } from './isAimingAt'

const X = '--cn-ctx-menu-x'
const Y = '--cn-ctx-menu-y'

/** Without a point, removes the properties. */
export function writePosition({ style }: HTMLElement, point?: Point): void {
	style.setProperty(X, point ? `${point.x}px` : '')
	style.setProperty(Y, point ? `${point.y}px` : '')
}

/** `NaN` where a property is not set. */
export function readPosition({ style }: HTMLElement): Point {
	return { x: parseFloat(style.getPropertyValue(X)), y: parseFloat(style.getPropertyValue(Y)) }
}
