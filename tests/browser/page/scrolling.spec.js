const { IndexPage } = require('../support/IndexPage.js')
const { expect, test } = require('../support/test.js')

const LAYOUTS = {
	'the window': 'padding: 200px 0 1500px',
	'a box around it': 'height: 500px; overflow: auto',
}

const PAGE = '<CnIndexPage :objects="rows" :columns="[\'name\']" :pagination="{ page, pages: 2 }" @page-changed="page = $event" />'
const PARTS = '<CnDataTable :rows="rows" :columns="[\'name\']" /><CnPagination :current-page="page" :total-pages="2" @page-changed="page = $event" />'

/** Two pages of 40 rows. The second starts `step` rows after the first. */
async function mount(page, style, content, step) {
	await page.goto('/harness.html')
	await page.evaluate(([template, step]) => window.mount({
		data: () => ({ page: 1 }),
		computed: {
			rows: (vm) => Array.from({ length: 40 }, (_, index) => (vm.page - 1) * step + index + 1).map((id) => ({ id, name: `Row ${id}` })),
		},
		template,
	}), [`<main style="${style}"><div>${content}</div></main>`, step])
	return new IndexPage(page)
}

for (const [scroller, style] of Object.entries(LAYOUTS)) {
	for (const [name, content, step] of [['a page that shares rows with the last', PAGE, 39], ['a table on its own', PARTS, 40]]) {
		test(`where ${scroller} scrolls, Next shows ${name} from its top`, async ({ page }) => {
			const index = await mount(page, style, content, step)
			await index.button('Next').focus()
			await expect(page.locator('thead')).not.toBeInViewport()
			await index.press('Enter')
			await expect(index.button('Previous')).toBeFocused()
			await expect(page.locator('thead')).toBeInViewport({ ratio: 0.99 })
			await expect(page.getByText(`Row ${step + 1}`, { exact: true })).toBeInViewport()
		})
	}
}

test('a list that changes off screen leaves the reader where they are', async ({ page }) => {
	await mount(page, LAYOUTS['the window'], PAGE, 40)
	await page.evaluate(async () => {
		window.scrollTo(0, 2600)
		window.vm.page = 2
		await window.vm.$nextTick()
	})
	expect(await page.evaluate(() => window.scrollY)).toBe(2600)
})
