const { expect, test } = require('../support/MenuPage.js')

test('the work done ahead is in no frame, and leaves the focus and the app\'s entries alone', async ({ menu, page }) => {
	await menu.mount({ actions: () => [{ label: () => String(window.log.push('label')) }], around: 'LIST<input>', slot: '<template #default>{{ log(\'slot\') }}</template>' })
	await page.evaluate(() => {
		window.stages = []
		new MutationObserver((changes) => window.stages.push(...changes.flatMap(({ addedNodes }) => [...addedNodes].flatMap((node) => node.querySelector?.('.cn-context-menu')?.inert ?? []))))
			.observe(document.body, { childList: true, subtree: true })
		const look = () => requestAnimationFrame(() => document.querySelector('.cn-context-menu') ? window.log.push('painted') : look())
		look()
		document.addEventListener('focusout', () => window.log.push('blur'))
	})
	await page.getByRole('textbox').focus()
	await page.waitForFunction(() => window.stages.length > 0)
	expect(await page.evaluate(() => [window.stages[0], document.querySelector('.cn-context-menu'), document.documentElement.style.length])).toEqual([true, null, 0])
	await expect(page.getByRole('textbox')).toBeFocused()
	expect([await menu.log(), await menu.events()]).toEqual([[], []])
})

test('a menu that opened before the page was idle does no work ahead', async ({ menu, page }) => {
	await page.addInitScript(() => {
		window.idleWork = []
		window.requestIdleCallback = (work) => window.idleWork.push(work)
	})
	await menu.mount()
	await menu.rightClick(1)
	await menu.press('Escape')
	await expect(menu.panel).toHaveCount(0)
	expect(await page.evaluate(async () => {
		let changes = 0
		new MutationObserver(({ length }) => { changes += length }).observe(document.body, { childList: true, subtree: true })
		await Promise.all(window.idleWork.map((work) => work()))
		return { planned: window.idleWork.length, changes }
	})).toEqual({ planned: 1, changes: 0 })
})

test.describe('a menu of 1,000 entries', () => {
	test.beforeEach(({ menu }) => menu.mount({ actions: (record) => [{ type: 'caption', label: 'All' }, ...Array.from({ length: 999 }, (_, index) => record(`Entry ${index}`)), record('Zebra')] }))

	for (const key of ['End', 'ArrowUp', 'z']) {
		test(`paints its first ones, and ${key} reaches the last even then`, async ({ page }) => {
			const [count, label] = await page.evaluate(async (key) => {
				window.vm.open({ item: { id: 1 }, x: 50, y: 50 })
				await window.vm.$nextTick()
				const count = document.querySelectorAll('[role=menuitem]').length
				document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }))
				await new Promise((resolve) => setTimeout(resolve))
				return [count, document.activeElement.textContent]
			}, key)
			expect(count).toBeLessThan(100)
			expect(label).toBe('Zebra')
		})
	}

	test('soon has them all, for a screen reader to count', async ({ menu, page }) => {
		await menu.rightClick(1)
		await expect(page.locator('[role=group] [role=menuitem]')).toHaveCount(1000)
	})
})
