const { axeViolations, expect, test } = require('../support/test.js')
const { LAYOUTS, TablePage } = require('./TablePage.js')

const virtual = { virtual: true }

/** Jumps about and takes small steps. Returns what went wrong. Runs in the page. */
async function travel([count, gap]) {
	const faults = []
	const check = (name, seen) => {
		if (seen.blank > gap || !seen.isInOrder || seen.count > 199) {
			faults.push(`${name}: ${JSON.stringify(seen)}`)
		}
		return seen
	}

	/** Each step must move the rows by just that step, until the list ends. */
	async function walk(step, times) {
		let before = window.table.look()
		for (let turn = 0; turn < times && !before.numbers.includes(step > 0 ? count : 1); turn++) {
			const after = check(`step ${step}`, await window.table.scroll((top) => top + step))
			const shared = after.numbers.find((number) => number in before.tops)
			const isAtEnd = after.numbers.includes(step > 0 ? count : 1)
			if (!shared || (!isAtEnd && Math.abs(before.tops[shared] - after.tops[shared] - step) > 2)) {
				faults.push(`step ${step}: ${JSON.stringify([before.tops, after.tops])}`)
			}
			before = after
		}
		return before
	}

	for (const share of [0.25, 0.5, 0.9]) {
		const { numbers } = check(`jump to ${share}`, await window.table.scroll((_, height) => share * height))
		if (!(Math.abs(numbers[0] / count - share) < 0.02)) {
			faults.push(`jump to ${share} shows ${numbers}`)
		}
	}
	await walk(300, 4)
	await walk(-300, 4)
	check('the end', await window.table.scroll((_, height) => height))
	check('near the end', await window.table.scroll((top) => top - 2500))
	const last = (await walk(300, 60)).numbers.at(-1)
	check('near the start', await window.table.scroll(() => 2500))
	const first = (await walk(-300, 60)).numbers[0]
	return { faults, first, last }
}

for (const [layout, name, options] of [
	...Object.keys(LAYOUTS).map((layout) => [layout, 'rows of different heights', { isUneven: true }]),
	['the table', 'more rows than the tallest element holds', { count: 1_000_000 }],
	['a box around it', 'cards', { isUneven: true, props: { viewMode: 'cards' } }],
	['the window', 'a phone\'s rows', { width: 360 }],
]) {
	test(`where ${layout} scrolls, ${name} fill the view and move with it`, async ({ page }) => {
		const { count = 100_000, width = 1280, props } = options
		await page.setViewportSize({ width, height: 720 })
		await new TablePage(page).mount({ ...options, layout, props: { ...virtual, ...props } })
		expect(await page.evaluate(travel, [count, props ? 13 : 1])).toEqual({ faults: [], first: 1, last: count })
	})
}

for (const layout of ['the table', 'the window']) {
	test(`where ${layout} scrolls, every key reaches its row, and the focus survives being scrolled away`, async ({ page }) => {
		const table = await new TablePage(page).mount({ layout, isUneven: true, props: virtual })
		async function expectFocusOn(number) {
			await expect(table.row(number)).toBeFocused()
			await expect(table.row(number)).toBeInViewport({ ratio: 0.95 })
			await expect(table.row(number)).toHaveAttribute('aria-rowindex', String(number + 1))
			expect(await table.look()).toMatchObject({ isInOrder: true, blank: expect.closeTo(0, 0) })
		}
		await expect(page.getByRole('table')).toHaveAttribute('aria-rowcount', '100001')
		await table.row(1).focus()
		await table.press('End')
		await expectFocusOn(100_000)
		await table.press('PageUp', 'PageUp', 'PageUp', 'ArrowUp')
		await expectFocusOn(99_969)

		await table.focused.evaluate((row) => row.addEventListener('blur', () => window.log.push('blur')))
		for (const share of [0.5, 1, 0, 0.3]) {
			await table.scrollTo(share)
		}
		await expect(table.row(99_969)).not.toBeInViewport()
		expect(await page.evaluate(() => window.log)).toEqual([])
		await table.press('ArrowDown')
		await expectFocusOn(99_970)
		await table.press('Shift+Home')
		await expectFocusOn(1)
		await expect(table.status).toHaveText('99,970 selected')

		await table.press('PageDown', 'Shift+Tab')
		await table.scrollTo(0.6)
		await table.press('Tab')
		await expect(table.row(11)).toBeInViewport()
		await expect.poll(async () => (await table.look()).numbers).toContain(12)
	})
}

test('a range, the menu and sorting reach rows that are not in the document', async ({ page }) => {
	const table = await new TablePage(page).mount({ props: virtual })
	await table.row(3).getByRole('checkbox').check()
	const far = (await table.scrollTo(0.5)).numbers[5]
	await expect(page.locator('thead')).toBeInViewport({ ratio: 0.99 })
	await table.row(far).click({ modifiers: ['Shift'] })
	await table.row(far).click({ button: 'right' })
	await expect(page.getByRole('menu')).toBeVisible()
	await table.scrollTo(0.1)
	await expect(table.row(far)).toHaveClass(/menu-open/)
	expect(await axeViolations(page)).toEqual([])
	await page.getByRole('menuitem', { name: 'Archive' }).click()
	await expect(table.row(far)).toBeFocused()
	await table.press('Control+a')
	await expect(table.status).toHaveText('100,000 selected')
	await page.getByRole('button', { name: 'Size' }).click()
	expect((await table.look()).numbers.slice(0, 2)).toEqual([100_000, 99_999])
	await expect(table.row(99_999).getByRole('checkbox')).toBeChecked()
	expect(await page.evaluate(() => window.log)).toEqual([far - 2])
})

test('the reader keeps their place when the list, the view or the width changes', async ({ page }) => {
	const table = await new TablePage(page).mount({ count: 5000, props: virtual })
	const { numbers: [first], tops } = await table.scrollTo(0.5)
	await page.evaluate(() => { window.vm.rows = Object.freeze(window.vm.rows.slice(1500)) })
	expect((await table.look()).tops).toEqual(tops)
	for (const change of [
		() => page.evaluate(() => { window.vm.props.viewMode = 'cards' }),
		() => page.setViewportSize({ width: 360, height: 720 }),
		() => page.evaluate(() => { window.vm.props.viewMode = 'table' }),
	]) {
		await change()
		await page.evaluate(() => new Promise(requestAnimationFrame))
		const { numbers, blank } = await table.look()
		expect(Math.abs(numbers[0] - first)).toBeLessThan(6)
		expect(blank).toBeLessThan(13)
	}
	await page.evaluate(() => { window.vm.rows = Object.freeze(window.vm.rows.slice(0, 3)) })
	await expect.poll(async () => (await table.look()).numbers).toEqual([1501, 1502, 1503])
})

test('in a shadow root it scrolls, and keeps the focus when the focused row goes', async ({ page }) => {
	const table = await new TablePage(page).mount({ count: 1000, props: virtual })
	await page.evaluate(() => {
		const root = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' })
		root.append(...[...document.querySelectorAll('style')].map((style) => style.cloneNode(true)), window.vm.$el)
	})
	await table.row(1).focus()
	await table.press('End')
	await expect(table.row(1000)).toBeFocused()
	await page.evaluate(() => { window.vm.rows = window.vm.rows.slice(0, -1) })
	await expect(table.row(999)).toBeFocused()
	expect((await table.scrollTo(0.5)).numbers).toContain(505)
})
