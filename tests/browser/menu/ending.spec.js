const { expect, test } = require('../support/MenuPage.js')

const PRESS_EVENTS = ['pointerdown', 'mousedown', 'touchstart', 'pointerup', 'mouseup', 'touchend', 'click', 'auxclick']

async function expectOnlyToDismiss({ menu, page }, press) {
	await menu.mount({ around: 'LIST<input type="checkbox">' })
	await menu.rightClickAt(500, 60)
	await page.evaluate((types) => types.forEach((type) => document.addEventListener(type, () => window.log.push(type))), PRESS_EVENTS)
	await press(page.getByRole('checkbox'))
	await expect(menu.panel).toHaveCount(0)
	await menu.settle()
	expect(await menu.log()).toEqual([])
	await expect(page.getByRole('checkbox')).not.toBeChecked()
	await expect(menu.row(1)).toBeFocused()
	await menu.row(5).click()
	expect(await menu.log()).toContain('click 5')
}

for (const [name, options] of Object.entries({ 'a click': {}, 'a slow click': { delay: 700 }, 'a Ctrl+click': { modifiers: ['Control'] }, 'a middle click': { button: 'middle' } })) {
	test(`${name} that dismisses the menu does nothing else, and the next one counts`, ({ menu, page }) => expectOnlyToDismiss({ menu, page }, (target) => target.click(options)))
}

async function expectOnlyToDismissFromFrame({ menu, page }, press) {
	await menu.mount({ around: 'LIST<iframe srcdoc="<input type=checkbox>" />' })
	const box = page.frameLocator('iframe').getByRole('checkbox')
	await expect(box).toBeVisible()
	await menu.rightClickAt(500, 60)
	await press(box)
	await expect(menu.panel).toHaveCount(0)
	await menu.settle()
	await expect(box).not.toBeChecked()
	await expect(menu.row(1)).toBeFocused()
	await press(box)
	await expect(box).toBeChecked()
}

test('a click in a frame that dismisses the menu does nothing else', ({ menu, page }) => expectOnlyToDismissFromFrame({ menu, page }, (target) => target.click()))

test('a click in a frame of another origin closes it', async ({ menu, page }) => {
	await menu.mount({ around: 'LIST<iframe sandbox srcdoc="Framed" />' })
	await menu.rightClickAt(500, 60)
	await menu.settle()
	await page.locator('iframe').click()
	await expect.poll(() => menu.events()).toEqual(['opened', 'close', 'closed'])
})

test('a click in a frame that is in the menu is the frame\'s', async ({ menu, page }) => {
	await menu.mount({
		attributes: 'active-panel="preview"',
		slot: '<template #panel:preview><button>First</button><iframe srcdoc="<input type=checkbox>" /></template>',
	})
	await menu.rightClickAt(500, 60)
	await page.frameLocator('iframe').getByRole('checkbox').check()
	await menu.settle()
	expect(await menu.events()).toEqual(['opened'])
})

test.describe('with a finger', () => {
	test.use({ hasTouch: true })
	test.skip(({ browserName }) => browserName !== 'chromium', 'Only Chromium emulates touch.')
	test('a tap that dismisses the menu does nothing else', ({ menu, page }) => expectOnlyToDismiss({ menu, page }, (target) => target.tap()))
	test('nor does one in a frame', ({ menu, page }) => expectOnlyToDismissFromFrame({ menu, page }, (target) => target.tap()))
})

const BOXES = `<div id="own" style="height: 200px; overflow: auto">LIST</div>
	<div id="chat" style="height: 200px; margin-top: 100px; overflow: auto"><div style="height: 900px" /></div>`

async function wheel(page, x, y, hasScrolled) {
	await page.mouse.move(x, y)
	await page.mouse.wheel(0, 40)
	await page.waitForFunction(hasScrolled)
}

test('only the user\'s scrolling of its own row closes it', async ({ menu, page }) => {
	await menu.mount({ around: BOXES })
	await menu.rightClick(1)
	await menu.settle()
	await page.evaluate(() => { window.chat.scrollTop = window.own.scrollTop = 10 })
	await wheel(page, 800, 450, () => window.chat.scrollTop > 10)
	await menu.settle()
	await expect(menu.panel).toBeVisible()
	await wheel(page, 800, 100, () => window.own.scrollTop > 10)
	await expect(menu.panel).toHaveCount(0)
})

test('scrolling the page under a fixed row leaves it open', async ({ menu, page }) => {
	await menu.mount({ around: '<div style="position: fixed; width: 300px">LIST</div><div style="height: 3000px" />' })
	await menu.rightClick(1)
	await wheel(page, 800, 450, () => window.scrollY > 0)
	await menu.settle()
	await expect(menu.panel).toBeVisible()
})

test('a touchpad that still coasts from before leaves it open', async ({ menu, page }) => {
	await menu.mount({ around: BOXES })
	await page.evaluate(async () => {
		for (let step = 0; step < 12; step++) {
			// One gesture, however slow the machine is.
			window.row1.dispatchEvent(Object.defineProperty(new WheelEvent('wheel', { bubbles: true }), 'timeStamp', { value: 1e9 + step * 16 }))
			window.own.scrollTop += 2
			if (step === 2) {
				window.row1.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true, button: 2, clientX: 50, clientY: 60 }))
			}
			await new Promise(requestAnimationFrame)
		}
	})
	await expect(menu.panel).toBeVisible()
})
