const { expect } = require('../support/test.js')

/** Nextcloud's policy, as far as scripts go. */
const POLICY = "script-src 'self' 'unsafe-inline'; worker-src 'none'"

/** A form, as a user meets it. */
class FormPage {

	constructor(page) {
		this.page = page
		this.dialog = page.getByRole('dialog')
	}

	/** Opens it from a button, on a page that allows no `eval`. `vm.$refs.form` is the form. */
	async open(props, { language = 'en', locale = language, theme, dir = 'ltr' } = {}) {
		await this.page.route('**/harness.html', async (route) => {
			const response = await route.fetch()
			await route.fulfill({ response, headers: { ...response.headers(), 'Content-Security-Policy': POLICY } })
		})
		await this.page.goto('/harness.html')
		await this.page.evaluate(([props, language, locale, theme, dir]) => {
			window.l10n.setLanguage(language)
			window.l10n.setLocale(locale)
			document.dir = dir
			document.documentElement.dataset.theme = theme ?? 'light'
			window.mount({
				data: { isOpen: false },
				render(h) {
					const on = { confirm: (record) => window.log.push(record), close: () => { this.isOpen = false } }
					return h('main', [
						h('button', { on: { click: () => { this.isOpen = true } } }, 'Open'),
						this.isOpen && h('CnFormDialog', { ref: 'form', props, on }),
					])
				},
			})
		}, [props, language, locale, theme, dir])
		await this.page.getByRole('button', { name: 'Open' }).press('Enter')
		await expect(this.dialog).toHaveCSS('opacity', '1')
		await expect(this.dialog.locator(':focus')).toHaveCount(1)
		return this
	}

	field(label) {
		return this.dialog.getByLabel(label, { exact: true })
	}

	button(name) {
		return this.dialog.getByRole('button', { name, exact: true })
	}

	sent() {
		return this.page.evaluate(() => window.log)
	}

	answer(result) {
		return this.page.evaluate((result) => window.vm.$refs.form.setResult(result), result)
	}

}

const text = { type: 'string' }

const schema = {
	title: 'Client',
	required: ['name', 'status'],
	properties: {
		name: { ...text, description: 'As it stands on invoices' },
		email: { ...text, format: 'email' },
		status: { ...text, enum: ['lead', 'customer', 'former'] },
		revenue: { type: 'number', minimum: 0 },
		active: { type: 'boolean' },
		since: { ...text, format: 'date' },
		visit: { ...text, format: 'date-time' },
		tags: { type: 'array', items: text },
		channels: { type: 'array', items: { enum: ['mail', 'phone'] } },
		contacts: { type: 'array', items: { type: 'object', properties: { person: { ...text, required: true }, opens: { ...text, format: 'time' } } } },
		notes: text,
		settings: { type: 'object' },
		number: { ...text, readOnly: true },
	},
}

const item = {
	id: 1,
	name: 'Acme',
	email: null,
	status: 'retired',
	revenue: 1234.5,
	active: false,
	since: '2020-02-29',
	visit: '2026-10-25T02:30:15.250+01:00',
	tags: ['north'],
	channels: ['fax'],
	contacts: [{ person: 'Reception', opens: '09:00:00', extension: 12 }],
	settings: { theme: 'dark' },
	number: 'C-0001',
	unknown: [0],
}

module.exports = { FormPage, item, schema }
