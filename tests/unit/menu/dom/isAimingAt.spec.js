import { isAimingAt } from '../../../../src/menu/dom/isAimingAt.ts'

describe.each([['right', 1], ['left', -1]])('with the submenu to the %s', (_, sign) => {
	const submenu = { left: Math.min(sign * 100, sign * 300), right: Math.max(sign * 100, sign * 300), top: -10, bottom: 200 }

	test.each([[50, 80, true], [90, 170, true], [20, 120, false], [0, 30, false], [-30, 10, false], [50, -40, false]])('%i, %i: %s', (x, y, expected) => {
		expect(isAimingAt({ x: 0, y: 0 }, { x: sign * x, y }, submenu)).toBe(expected)
	})
})
