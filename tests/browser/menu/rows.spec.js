// A menu belongs to its row: it acts on no other item, and ends with the row and not before.
const { expect, test } = require('../support/MenuPage.js')

const actionsFor = (id) => `<NcActions>
	<NcActionButton @click="$root.log('Delete ' + ${id})">Delete</NcActionButton><NcActionButton>Share</NcActionButton>
</NcActions>`
const closures = '[{ label: \'Delete\', handler: () => log(\'Delete \' + row.id) }]'

const components = { MailRow: { props: ['mail'], template: `<div><p>Mail</p>${actionsFor('mail.id')}</div>` } }

const LISTS = {
	'keyed by index': `<div v-for="(row, index) in rows" :key="index" v-context-menu.actions><p>Mail {{ row.id }}</p>${actionsFor('row.id')}</div>`,
	'of a table without keys': `<table v-context-menu.actions><tbody><tr v-for="row in rows">
		<td>Inbox</td><td><p>Mail {{ row.id }}</p></td><td>${actionsFor('row.id')}</td></tr></tbody></table>`,
	'of components that look alike': '<MailRow v-for="(row, index) in rows" :key="index" v-context-menu.actions :mail="row" />',
	'that name their item': `<div v-for="row in rows" v-context-menu.actions="{ item: row }"><p>Mail</p>${actionsFor('row.id')}</div>`,
	'whose entries hold their item': `<p v-for="row in rows" v-context-menu="{ actions: ${closures} }">Mail {{ row.id }}</p>`,
}

for (const [name, around] of Object.entries(LISTS)) {
	test(`rows ${name} close their menu when another item takes their place`, async ({ menu, page }) => {
		await menu.mount({ around, components })
		for (const change of [() => window.vm.rows.shift(), () => window.vm.rows.unshift({ id: 9 })]) {
			await page.locator('p').nth(1).click({ button: 'right' })
			await expect(menu.entry('Delete')).toBeVisible()
			await page.evaluate(() => { window.vm.rows = window.vm.rows.map((row) => ({ ...row })) })
			await menu.settle()
			await expect(menu.entry('Delete')).toBeVisible()
			await page.evaluate(change)
			await expect(menu.panel).toHaveCount(0)
		}
	})
}

test('a row with a key keeps its menu while it moves and its text changes', async ({ menu, page }) => {
	await menu.mount({
		around: `<div v-for="row in rows" :key="'mail' + row.id" v-context-menu.actions><p>Mail {{ row.id }} {{ ticks }}</p>${actionsFor('row.id')}</div>`,
	})
	await page.getByText('Mail 2').click({ button: 'right' })
	await page.evaluate(() => [window.vm.rows.shift(), window.vm.ticks++])
	await menu.entry('Delete').click()
	expect(await menu.log()).toEqual(['Delete 2'])
})

test('a three-dot button keeps the entries that were made for its row', async ({ menu, page }) => {
	await menu.mount({ around: `<div v-for="row in rows"><CnRowActions :row="row" :actions="${closures}" /></div>` })
	await page.getByRole('button').first().click()
	await page.evaluate(() => window.vm.rows.shift())
	await menu.entry('Delete').click()
	expect(await menu.log()).toEqual(['Delete 1'])
})

const WAYS = {
	'a directive\'s': '<p v-context-menu="{ actions: [{ label: \'Delete\' }], item: 1 }">Mail</p>',
	'a borrowed': `<div v-context-menu.actions><p>Mail</p>${actionsFor('1')}</div>`,
	'a component\'s': '<p @contextmenu="$root.open({ item: 1, event: $event })">Mail</p>',
}

for (const [name, markup] of Object.entries(WAYS)) {
	test(`${name} menu closes when its view is left, or a script removes its row`, async ({ menu, page }) => {
		const MailView = { template: `<section><div id="box">${markup}</div></section>` }
		await menu.mount({ around: '<KeepAlive><MailView v-if="!ticks" /></KeepAlive>LIST', components: { MailView } })
		// The second opening is on a stage that has been kept.
		for (const leave of [() => window.vm.ticks++, () => window.vm.ticks++, () => window.box.remove()]) {
			await page.evaluate(() => { window.vm.ticks = 0 })
			await page.getByText('Mail').click({ button: 'right' })
			await expect(menu.entry('Delete')).toBeVisible()
			await page.evaluate(leave)
			await expect(menu.panel).toHaveCount(0)
		}
	})
}

for (const listener of ['@mouseenter="$event.target.focus()"', '@mousemove="$event.target.focus()"', '@mouseover="$nextTick(() => $refs.other.focus())"']) {
	test(`cards with ${listener} leave the menu open, and the focus in it`, async ({ menu, page }) => {
		await menu.mount({ around: `<p v-for="row in rows" v-context-menu="{ actions, item: row }" tabindex="0" ${listener}>Card</p><input ref="other">` })
		await page.getByText('Card').first().click({ button: 'right', position: { x: 100, y: 5 } })
		await menu.entry('Rename').hover()
		await page.getByText('Card').nth(2).hover({ position: { x: 20, y: 5 } })
		await menu.settle()
		await menu.press('Home', 'Enter')
		expect(await menu.log()).toEqual(['Open 1'])
	})
}
