const { expect, test } = require('../support/MenuPage.js')
const { needsDevTools } = require('../support/test.js')

async function counters(page) {
	const session = await page.context().newCDPSession(page)
	// Past the half second in which the rest of a gesture is swallowed.
	await page.waitForTimeout(700)
	await session.send('HeapProfiler.collectGarbage')
	await session.send('HeapProfiler.collectGarbage')
	const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters')
	return { nodes, jsEventListeners }
}

test('a closed menu is no element at all', async ({ menu, page }) => {
	await menu.mount()
	await menu.rightClick(1)
	await menu.press('Escape')
	await expect(page.locator('main *')).toHaveCount(7)
})

test('another NcActions keeps its own place', async ({ menu, page }) => {
	await menu.mount({ around: 'LIST<NcActions force-menu style="margin-left: 600px"><NcActionButton>Other</NcActionButton></NcActions>' })
	await menu.rightClick(1)
	const button = page.getByRole('button', { name: 'Actions' })
	await button.click()
	await expect(menu.entry('Other')).toBeFocused()
	const [trigger, other] = [await menu.box(button), await menu.box(menu.entry('Other'))]
	expect(Math.max(other.top - trigger.bottom, trigger.top - other.bottom)).toBeLessThan(30)
	expect(other.left).toBeLessThan(trigger.right)
	expect(other.right).toBeGreaterThan(trigger.left)
})

test('destroyed while open, it leaves nothing behind', async ({ menu, page }) => {
	await menu.mount()
	await menu.rightClick(1)
	await page.evaluate(() => {
		window.unmount()
		window.addEventListener('keydown', (event) => window.log.push(event.defaultPrevented))
	})
	await expect(menu.panel).toHaveCount(0)
	await menu.press('Escape')
	expect(await menu.log()).toEqual([false])
	expect(await page.evaluate(() => document.documentElement.style.length)).toBe(0)
	// Vue 3 takes the rows away too.
	await expect(menu.focused).toHaveCount(await menu.row(1).count())
	await expect(page.locator(':focus:not(#row1)')).toHaveCount(0)
})

test.describe('what it costs the page', () => {
	needsDevTools('to count nodes, listeners and restyled elements')
	// The counts are of a whole process, where earlier tests' documents would still be dying.
	test.use({ reusesTabs: false })

	for (const way of ['component', 'call']) {
		test(`hundreds of openings by ${way} leak no nodes or listeners`, async ({ menu, page }) => {
			await menu.mount({ actions: (record) => [{ label: 'More', children: [record('Deep')] }, record('Open')] })
			const cycle = (count) => page.evaluate(async ([times, isCall]) => {
				const press = async (key) => {
					document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }))
					await new Promise((resolve) => setTimeout(resolve))
				}
				for (let index = 0; index < times; index++) {
					const options = { actions: window.vm.actions, item: { id: 1 }, x: 50, y: 50 }
					const open = isCall ? window.lib.showContextMenu : window.vm.open
					open(options)
					await window.vm.$nextTick()
					await press('Home')
					await press('ArrowRight')
					await press('Enter')
				}
			}, [count, way === 'call'])
			await cycle(5)
			const before = await counters(page)
			await cycle(300)
			expect(await counters(page)).toEqual(before)
			expect(await menu.log()).toHaveLength(305)
		})
	}

	for (const isServerPage of [false, true]) {
		test(`opening and closing restyle no rows, ${isServerPage ? 'on a page of the server\'s' : 'on a plain page'}`, async ({ browser, menu, page }) => {
			await menu.mount({ around: 'LIST<p v-for="index in 1000">Text</p>' })
			if (isServerPage) {
				await page.addStyleTag({ content: '::selection { background-color: var(--color-primary-element) }' })
				await page.evaluate(() => document.documentElement.classList.add('ng-csp'))
			}
			await menu.settle()
			await browser.startTracing(page, { categories: ['devtools.timeline'] })
			await menu.rightClickAt(100, 60)
			expect(await page.evaluate(() => document.documentElement.style.getPropertyValue('--cn-ctx-menu-x'))).toBe('100px')
			await menu.press('Escape')
			await menu.settle()
			const { traceEvents } = JSON.parse(await browser.stopTracing())
			const restyled = Math.max(...traceEvents.filter(({ name }) => name === 'UpdateLayoutTree').map(({ args }) => args.elementCount ?? 0))
			expect(restyled).toBeGreaterThan(0)
			expect(restyled).toBeLessThan(100)
		})
	}
})
