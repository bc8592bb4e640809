const { expect, test } = require('../support/MenuPage.js')
const { needsDevTools } = require('../support/test.js')

/** The browser's own long press follows no fake clock, so a finger is held for real. */
const HOLD_MS = 900

needsDevTools('to emulate a phone and hold a finger down')
test.use({ hasTouch: true, isMobile: true, viewport: { width: 400, height: 700 } })

async function fingers(page) {
	const session = await page.context().newCDPSession(page)
	const send = (type) => (...points) => session.send('Input.dispatchTouchEvent', { type, touchPoints: points.map(([x, y], id) => ({ x, y, id })) })
	return { down: send('touchStart'), move: send('touchMove'), up: send('touchEnd') }
}

/** iOS Safari sends no `contextmenu` event. */
const hideNativeEvent = (page) => page.addInitScript(() => window.addEventListener('contextmenu', (event) => {
	if (event.isTrusted) {
		event.preventDefault()
		event.stopImmediatePropagation()
	}
}, true))

const DIRECTIVES = `<div v-context-menu="{ actions: [{ label: 'Outer' }] }" style="height: 300px" @click="log('click')">
	<div v-context-menu="{ actions, item: rows[0] }" style="height: 150px" /></div>`

for (const [way, around] of [['a listener', 'LIST'], ['the innermost directive', DIRECTIVES]]) {
	for (const isIos of [true, false]) {
		test(`a long press on ${way} opens it, and the lift does nothing, ${isIos ? 'without' : 'with'} the browser's event`, async ({ menu, page }) => {
			if (isIos) {
				await hideNativeEvent(page)
			}
			await menu.mount({ around })
			const finger = await fingers(page)
			// In the middle, where the menu has to shift under the finger.
			await finger.down([200, 70])
			await expect(menu.entry('Open')).toBeVisible()
			await page.waitForTimeout(HOLD_MS)
			await finger.up()
			await menu.settle()
			expect(await menu.log()).toEqual([])
			expect((await menu.box(menu.entry('Open'))).height).toBeGreaterThanOrEqual(44)
			await menu.entry('Rename').tap()
			expect(await menu.log()).toEqual(['Rename 1'])
		})
	}
}

for (const order of ['before', 'after']) {
	test(`it opens once when the browser's event comes ${order} the hold time`, async ({ menu, page }) => {
		await hideNativeEvent(page)
		await menu.mount()
		await menu.row(1).evaluate((row) => row.addEventListener('contextmenu', () => window.log.push('asked')))
		const finger = await fingers(page)
		const sendEvent = () => menu.row(1).dispatchEvent('contextmenu', { clientX: 100, clientY: 70 })
		await menu.row(1).evaluate((row, isEarly) => isEarly && row.addEventListener('touchstart', () => {
			row.dispatchEvent(new PointerEvent('contextmenu', { bubbles: true, cancelable: true, pointerType: 'touch', clientX: 100, clientY: 70 }))
		}), order === 'before')
		await finger.down([100, 70])
		await page.waitForTimeout(HOLD_MS)
		if (order === 'after') {
			await sendEvent()
		}
		await finger.up()
		await menu.settle()
		expect(await menu.log()).toEqual(['asked'])
		expect(await menu.events()).toEqual(['opened'])
	})
}

for (const [name, interrupt] of [
	['moving', (finger) => finger.move([130, 70])],
	['a second finger', (finger) => finger.down([100, 70], [200, 200])],
]) {
	test(`${name} cancels the press`, async ({ menu, page }) => {
		await hideNativeEvent(page)
		await page.clock.install()
		await menu.mount()
		await page.clock.pauseAt(Date.now() + 60_000)
		const finger = await fingers(page)
		await finger.down([100, 70])
		await interrupt(finger)
		await page.waitForTimeout(100)
		await page.clock.runFor(HOLD_MS)
		await expect(menu.panel).toHaveCount(0)
	})
}

test('a tap still clicks the row, and a tap outside closes the menu', async ({ menu, page }) => {
	await page.clock.install()
	await menu.mount()
	await menu.row(2).tap()
	await page.clock.runFor(HOLD_MS)
	await expect(menu.panel).toHaveCount(0)
	expect(await menu.log()).toEqual(['click 2'])
	await page.evaluate(() => window.vm.open({ item: { id: 1 }, x: 20, y: 20 }))
	await page.touchscreen.tap(350, 650)
	await expect(menu.panel).toHaveCount(0)
})
