const { readFileSync } = require('node:fs')
const { join } = require('node:path')
const { axeViolations, expect, test } = require('../support/test.js')

const sourceOf = (page) => page.getByRole('complementary', { name: 'Source' })

test('in a wide window, every page has the text of its files beside it', async ({ page }) => {
	await page.setViewportSize({ width: 1600, height: 800 })
	await page.goto('/')
	const source = sourceOf(page)
	const [example, beside] = [await page.getByRole('main').boundingBox(), await source.boundingBox()]
	expect(beside.x).toBeGreaterThanOrEqual(example.x + example.width)

	expect(await axeViolations(page)).toEqual([])

	for (const link of await page.getByRole('navigation', { name: 'Demo pages' }).getByRole('link').all()) {
		await link.click()
		await expect(link).toHaveAttribute('aria-current', 'page')
		const paths = (await source.getByRole('option').allTextContents()).map((path) => path.trim())
		expect(paths[0]).toContain(`demo/${(await link.getAttribute('href')).slice(1)}/`)
		for (const path of paths) {
			await source.getByRole('combobox').selectOption({ label: path })
			await expect(source.locator('code')).toHaveJSProperty('textContent', readFileSync(join(__dirname, '../../..', path), 'utf8'))
		}
	}
})

test('on a phone, the source is behind a button', async ({ page }) => {
	await page.setViewportSize({ width: 375, height: 720 })
	await page.goto('/#notes')
	const button = page.getByRole('button', { name: 'Source' })
	await expect(button).toHaveAttribute('aria-expanded', 'false')
	await expect(sourceOf(page)).toHaveCount(0)
	await button.press('Enter')
	await expect(sourceOf(page)).toBeInViewport({ ratio: 1 })
	await expect(sourceOf(page)).toContainText('<CnIndexPage title="Notes"')
	expect(await axeViolations(page)).toEqual([])
	await button.press('Enter')
	await expect(sourceOf(page)).toHaveCount(0)
})
