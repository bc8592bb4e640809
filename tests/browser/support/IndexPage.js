const { expect } = require('./test.js')

/** An index page, as a user meets it. */
class IndexPage {

	constructor(page) {
		this.page = page
		this.rows = page.locator('.cn-index-page tbody tr')
		this.names = page.locator('.cn-index-page .cn-table-row__cell--first')
		this.selectedNames = page.locator('.cn-table-row--selected .cn-table-row__cell--first')
		this.markedNames = page.locator('.cn-table-row--menu-open .cn-table-row__cell--first')
		this.menu = page.getByRole('menu')
		this.entries = page.getByRole('menuitem')
		this.dialog = page.getByRole('dialog')
	}

	/** Mounts a page of "Row 1" to "Row `count`" in the harness. Deleting removes the row, and `vm` holds the state. */
	async mount({ count = 5, props = {} } = {}) {
		await this.page.goto('/harness.html')
		await this.page.evaluate(([count, props]) => window.mount({
			data: () => ({
				rows: Array.from({ length: count }, (_, index) => ({
					id: index + 1,
					name: `Row ${index + 1}`,
					email: `a-rather-long-address-for-row-${index + 1}@company.example`,
					size: index * 1250.5,
					due: '2024-03-05',
				})),
				columns: ['Name', 'Email', 'Size', 'Due'].map((label) => ({ key: label.toLowerCase(), label, sortable: true })),
				actions: [
					{ label: 'Edit', icon: 'Pencil', handler: ({ name }) => window.log.push(`edit ${name}`) },
					{ label: 'Archive', handler() {}, bulkHandler: (rows) => window.log.push(`archive ${rows.length}`) },
					{ label: 'Delete', icon: 'Delete', handler: 'delete' },
				],
				pagination: { page: 1, pages: 2, total: count * 2, limit: count },
				props,
			}),
			methods: {
				remove(id) {
					window.log.push(`delete ${id}`)
					this.rows = this.rows.filter((row) => row.id !== id)
					this.$refs.page.setDeleteResult({ success: true })
				},
				open: ({ name }) => window.log.push(`open ${name}`),
			},
			template: `<main style="height: 100vh">
				<h1 class="hidden-visually">Harness</h1>
				<CnIndexPage ref="page" title="Rows" v-bind="props" :objects="rows" :columns="columns" :actions="actions" :pagination="pagination"
					@delete="remove" @row-click="open" @page-changed="pagination.page = $event" />
			</main>`,
		}), [count, props])
		return this
	}

	row(name) {
		return this.rows.filter({ has: this.page.getByText(name, { exact: true }) })
	}

	button(name) {
		return this.page.getByRole('button', { name, exact: true })
	}

	checkbox(name) {
		return this.page.getByRole('checkbox', { name: `Select ${name}`, exact: true })
	}

	async rightClick(name) {
		await this.row(name).getByText(name).click({ button: 'right' })
		await expect(this.menu).toBeVisible()
	}

	async choose(label) {
		await this.page.getByRole('menuitem', { name: label, exact: true }).click()
	}

	/** Presses a button at the foot of the dialog. The corner has a "Close" too. */
	async answer(name, options) {
		await this.dialog.locator('.dialog__actions').getByRole('button', { name }).click(options)
	}

	/** Waits until the dialog has faded in and holds the focus. */
	async dialogReady() {
		await expect(this.page.locator('[role="dialog"]:focus-within')).toHaveCSS('opacity', '1')
	}

	async press(...keys) {
		for (const key of keys) {
			await this.page.keyboard.press(key)
		}
	}

	log() {
		return this.page.evaluate(() => window.log)
	}

}

module.exports = { IndexPage }
