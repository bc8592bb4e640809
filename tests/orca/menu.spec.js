const { openPage, test } = require('./Orca.js')

/** A menu on the button. Each submenu waits until the test calls `window.finish`. */
function mountMenu() {
	const later = (getChildren) => () => new Promise((resolve) => { window.finish = resolve }).then(getChildren)
	const actions = [
		{ id: 'open', label: 'Open', handler() {} },
		{ id: 'move', label: 'Move to', children: later(() => [{ id: 'archive', label: 'Archive', handler() {} }]) },
		{ id: 'tags', label: 'Tags', children: later(() => []) },
		{ id: 'share', label: 'Share with', children: later(() => Promise.reject(new Error('Offline'))) },
		{ id: 'colour', label: 'Colour', panel: 'colour' },
	]
	window.mount({
		setup: () => window.lib.useContextMenu(),
		data: { actions },
		template: `<main>
			<button @contextmenu="open({ item: {}, event: $event })">Start</button>
			<p style="padding: 40px" @contextmenu="open({ item: {}, event: $event })">A plain row</p>
			<CnContextMenu :open.sync="isOpen" :actions="actions" :target-item="targetItem" empty-text="Nothing here" error-text="It failed" @error="() => {}">
				<template #panel:colour><button>Red</button></template>
			</CnContextMenu>
		</main>`,
	})
}

test('a menu speaks its entries, and Escape is heard', async ({ page, orca }) => {
	await openPage(page, orca, mountMenu)
	await orca.press('shift+F10', 'Actions', 'Open')
	await orca.press('Down', /Move to.* menu/)
	await orca.press('Escape', 'Start push button')
})

test('after a right-click on what takes no focus, the arrow keys are the menu\'s, and Escape leads back aloud', async ({ page, orca }) => {
	await openPage(page, orca, mountMenu)
	await orca.rightClick(page.getByText('A plain row'), 'Actions menu', /Focus mode.*Actions menu/)
	await orca.press('Down', 'Open')
	await orca.press('Down', 'Move to')
	await orca.press('Escape', 'A plain row', 'Browse mode')
})

for (const [entry, key, outcome] of [['Move to', 'm', 'Archive'], ['Tags', 't', 'Nothing here'], ['Share with', 's', 'It failed']]) {
	test(`the submenu "${entry}" says that it loads, and then "${outcome}"`, async ({ page, orca, warnings }) => {
		await openPage(page, orca, mountMenu)
		await orca.press('shift+F10', 'Open')
		await orca.press(key, entry)
		await orca.press('Right', 'Loading')
		await page.evaluate(() => window.finish())
		await orca.hear(outcome)
		warnings.splice(0, entry === 'Share with' ? 1 : 0)
	})
}

test('a panel says its name, and Escape leads back aloud', async ({ page, orca }) => {
	await openPage(page, orca, mountMenu)
	await orca.press('shift+F10', 'Open')
	await orca.press('End', 'Colour')
	await orca.press('Return', 'Colour')
	await orca.press('Escape', /Colour|Start push button/)
})
