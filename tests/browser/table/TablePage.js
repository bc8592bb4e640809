const LAYOUTS = {
	'the table': { outer: 'height: 100vh', scrolls: '.cn-data-table__scroller' },
	'a box around it': { outer: 'height: 500px; margin-top: 100px; overflow: auto', inner: 'padding: 150px 0', scrolls: 'main' },
	'the window': { outer: 'padding: 150px 0', scrolls: 'html' },
}

/** Runs in the page. */
function install(scrolls) {
	const root = window.vm.$el
	const box = root.querySelector(scrolls) ?? document.querySelector(scrolls)
	const rows = () => [...root.querySelectorAll('.cn-table-body > *')]
	const numberOf = (row) => Number(/Row (\d+)/.exec(row.textContent)[1])

	/** The rows in view with their tops, and how much of the view no row covers. */
	function look() {
		const boxes = [root.querySelector('.cn-table-body'), root.querySelector('.cn-data-table__scroller'), root].map((each) => each.getBoundingClientRect())
		const [top, bottom] = [Math.max(0, ...boxes.map((each) => each.top)), Math.min(innerHeight, ...boxes.map((each) => each.bottom))]
		const seen = rows().map((row) => ({ number: numberOf(row), ...row.getBoundingClientRect().toJSON() })).filter((row) => row.bottom > top && row.top < bottom)
		const edges = [top, ...seen.map((row) => row.bottom)]
		const blank = Math.max(...[...seen.map((row) => row.top), bottom].map((start, index) => start - edges[index]))
		const isInOrder = seen.every(({ number }, index) => index === 0 || Math.abs(number - seen[index - 1].number) === 1)
		return { numbers: seen.map(({ number }) => number), tops: Object.fromEntries(seen.map((row) => [row.number, row.top])), blank, isInOrder, count: rows().length }
	}

	/** Scrolls, and looks at the first frame after it. */
	async function scroll(move) {
		box.scrollTop = move(box.scrollTop, box.scrollHeight)
		await new Promise(requestAnimationFrame)
		return look()
	}

	window.table = { box, look, scroll }
}

/** A table of "Row 1" to "Row `count`". With `isUneven`, its rows have four heights. `vm` holds the state. */
class TablePage {

	constructor(page) {
		this.page = page
		this.rows = page.locator('.cn-table-body > *')
		this.focused = page.locator('.cn-table-body > :focus')
		this.status = page.locator('.cn-data-table > [role="status"]')
	}

	async mount({ count = 100_000, layout = 'the table', isUneven = false, props = {}, slots = '' } = {}) {
		const { outer, inner = 'display: contents', scrolls } = LAYOUTS[layout]
		const uneven = '<template #column-size="{ row, value }"><div :style="{ height: [20, 20, 70, 130][row.id * 7 % 11 % 4] + `px` }">{{ value }}</div></template>'
		await this.page.goto('/harness.html')
		await this.page.evaluate(([count, props, template]) => window.mount({
			data: () => ({
				rows: Object.freeze(Array.from({ length: count }, (_, index) => ({ id: index + 1, name: `Row ${index + 1}`, city: index % 3 ? 'Utrecht' : '', size: count - index }))),
				actions: [{ label: 'Archive', handler: ({ name }) => window.log.push(name), bulkHandler: (rows) => window.log.push(rows.length) }],
				props: { viewMode: 'table', ...props },
			}),
			template,
		}), [count, props, `<main style="${outer}"><div style="${inner}">
			<h1 class="hidden-visually">Harness</h1>
			<CnDataTable ref="table" label="Rows" selectable v-bind="props" :rows="rows" :columns="['name', 'city', 'size']" :actions="actions">${isUneven ? uneven : ''}${slots}</CnDataTable>
		</div></main>`])
		await this.page.evaluate(install, scrolls)
		return this
	}

	row(number) {
		return this.rows.filter({ has: this.page.getByText(`Row ${number}`, { exact: true }) })
	}

	look() {
		return this.page.evaluate(() => window.table.look())
	}

	/** To a share of the whole height. */
	scrollTo(share) {
		return this.page.evaluate((share) => window.table.scroll((_, height) => share * height), share)
	}

	async press(...keys) {
		for (const key of keys) {
			await this.page.keyboard.press(key)
		}
	}

}

module.exports = { LAYOUTS, TablePage }
