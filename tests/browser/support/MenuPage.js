const { expect, test: base } = require('./test.js')

/** Six rows and a menu, as in the README. Runs in the page. */
function mountList({ actions, attributes, slot, around, data, components }) {
	const record = (label) => ({ label, handler: (row) => window.log.push(`${label} ${row.id}`) })
	const list = `
		<div v-for="row in rows" :id="'row' + row.id" :key="row.id" tabindex="0" style="height: 60px"
			@click="log('click ' + row.id)" @contextmenu="e => open({ item: row, event: e })">Row {{ row.id }} {{ ticks }}</div>
		<CnContextMenu :open.sync="isOpen" :actions="actions" :target-item="targetItem" ${attributes}
			@close="events.push('close'); close()" @opened="events.push('opened')" @closed="events.push('closed')">${slot}</CnContextMenu>`
	window.mount({
		template: `<main><h1 style="margin: 0; height: 40px">List</h1>${around.replace('LIST', list)}</main>`,
		// eslint-disable-next-line no-eval -- as below
		components: typeof components === 'string' ? (0, eval)(`(${components})`)() : components,
		data: () => ({ rows: [1, 2, 3, 4, 5, 6].map((id) => ({ id })), events: [], ticks: 0, ...data }),
		setup: () => ({ ...window.lib.useContextMenu(), log: (text) => window.log.push(text) }),
		computed: {
			actions() {
				// eslint-disable-next-line no-eval -- a test's function, which crosses into the page as text
				return (0, eval)(`(${actions})`)(record, this)
			},
		},
	})
}

class MenuPage {

	constructor(page) {
		this.page = page
		this.panel = page.locator('.cn-context-menu')
		this.panels = page.locator('.cn-context-menu__panel')
		this.focused = page.locator(':focus')
	}

	/**
	 * `actions` gets `record(label)`, which makes an entry that logs, and the component. `around` wraps `LIST`.
	 * `components` are those that the templates use, or a function that makes them in the page.
	 */
	async mount({ actions = (record) => ['Open', 'Rename', 'Delete'].map(record), components = {}, ...rest } = {}) {
		const options = { attributes: '', slot: '', around: 'LIST', data: {}, ...rest }
		await this.page.goto('/harness.html')
		await this.page.evaluate(mountList, { ...options, actions: String(actions), components: typeof components === 'function' ? String(components) : components })
	}

	/** NcModal takes the focus once it has faded in. */
	waitForModal() {
		return expect(this.page.locator('.modal-mask:focus-within')).toHaveCount(1)
	}

	row(id) {
		return this.page.locator(`#row${id}`)
	}

	entry(name) {
		return this.page.getByRole('menuitem', { name, exact: true })
	}

	submenu(name) {
		return this.page.getByRole('menu', { name, exact: true })
	}

	async rightClick(id, position = { x: 100, y: 20 }) {
		await this.row(id).click({ button: 'right', position })
		await expect(this.panel).toBeVisible()
	}

	async rightClickAt(x, y) {
		await this.page.mouse.click(x, y, { button: 'right' })
		await expect(this.panel).toBeVisible()
	}

	async openByKey(id, key = 'Shift+F10') {
		await this.row(id).focus()
		await this.press(key)
	}

	async press(...keys) {
		for (const key of keys) {
			await this.page.keyboard.press(key)
		}
	}

	/** Lets whatever is due in the next frames happen, before a test says that nothing did. */
	settle() {
		return this.page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(resolve)))))
	}

	box(locator = this.panel) {
		return locator.evaluate((element) => element.getBoundingClientRect().toJSON())
	}

	/** Inside the window, and with nothing on top of any corner. */
	async expectWhole(locator = this.panel) {
		await expect.poll(() => locator.evaluate((element) => {
			const { left, right, top, bottom } = element.getBoundingClientRect()
			const { clientWidth, clientHeight } = document.documentElement
			const corners = [left + 6, right - 6].flatMap((x) => [top + 6, bottom - 6].map((y) => document.elementFromPoint(x, y)))
			return left >= 0 && top >= 0 && right <= clientWidth && bottom <= clientHeight && corners.every((corner) => element.contains(corner))
		})).toBe(true)
	}

	log() {
		return this.page.evaluate(() => window.log)
	}

	events() {
		return this.page.evaluate(() => window.vm.events)
	}

}

const test = base.extend({ menu: ({ page }, use) => use(new MenuPage(page)) })

module.exports = { expect, test }
