const { expect, test } = require('../support/MenuPage.js')

const button = (label, attributes = 'close-after-click') => `<NcActionButton ${attributes} @click="log('${label}')">${label}</NcActionButton>`
const rightClick = (page, text) => page.getByText(text, { exact: true }).click({ button: 'right' })
const entries = (menu) => menu.panel.locator('li')

// NcActionButton 9 only reads its text again when an attribute changes too.
test('an NcListItem shows its actions, which keep their state, input and closing, and its button still works', async ({ menu, page }) => {
	await menu.mount({
		data: { isOn: false, text: '' },
		around: `<ul><NcListItem v-context-menu.actions name="Mail"><template #actions>
			${button('Reply')}
			<NcActionButton :data-seen="ticks" @click="ticks++">Seen {{ ticks }}</NcActionButton>
			<NcActionCheckbox v-model="isOn">Flagged</NcActionCheckbox>
			<NcActionInput v-if="isOn" v-model="text" label="Note" @submit="log(text)" />
		</template></NcListItem></ul>`,
	})
	// Without a pointer over it, as on a phone, it has rendered no actions.
	await page.getByText('Mail').dispatchEvent('contextmenu', { button: 2 })
	await expect(entries(menu)).toHaveText(['Reply', 'Seen 0', 'Flagged'])
	await menu.press('Escape')

	await rightClick(page, 'Mail')
	await menu.entry('Seen 0').click()
	await menu.entry('Seen 1').click()
	await page.getByText('Flagged').click()
	await page.getByLabel('Note').pressSequentially('Soon')
	await menu.press('Enter')
	await page.getByText('Flagged').click()
	await menu.entry('Reply').click()
	await expect(menu.panel).toHaveCount(0)

	await page.getByText('Mail').hover()
	await page.getByRole('button', { name: 'Actions' }).click()
	await expect(menu.entry('Seen 2')).toBeVisible()
	await menu.entry('Reply').click()
	await expect(menu.entry('Reply')).toBeHidden()
	await rightClick(page, 'Mail')
	await menu.panel.getByText('Reply').click()
	expect(await menu.log()).toEqual(['Soon', 'Reply', 'Reply', 'Reply'])
})

test('nested navigation items show their own actions, or the browser\'s menu', async ({ menu, page }) => {
	await menu.mount({
		around: `<ul id="app-navigation-vue" style="width: 300px"><NcAppNavigationItem v-context-menu.actions name="Parent" open allow-collapse>
			<template #actions>${button('Of parent')}${button('Share')}</template>
			<NcAppNavigationItem v-context-menu.actions name="Child"><template #actions>${button('Of child')}</template></NcAppNavigationItem>
			<NcAppNavigationItem v-context-menu.actions name="Bare" />
			<NcAppNavigationItem name="Plain" />
			<NcAppNavigationItem v-context-menu.actions name="Editable" editable edit-label="Rename" />
		</NcAppNavigationItem></ul>`,
	})
	await page.evaluate(() => window.addEventListener('contextmenu', (event) => [window.log.push(event.defaultPrevented), event.preventDefault()]))
	for (const [name, labels] of [['Parent', ['Of parent', 'Share']], ['Child', ['Of child']], ['Bare', []], ['Plain', []]]) {
		await rightClick(page, name)
		await expect(entries(menu)).toHaveText(labels)
		await menu.press('Escape')
	}
	expect(await menu.log()).toEqual([true, true, false, false])
	await rightClick(page, 'Editable')
	await menu.entry('Rename').click()
	await expect(page.getByRole('textbox')).toBeFocused()
	await expect(menu.panel).toHaveCount(0)
})

test('any element shows its inline and single actions too, which close the menu and keep their buttons', async ({ menu, page }) => {
	await menu.mount({
		around: `<table v-context-menu.actions><tbody>
			<tr v-if="!ticks"><td>Inline</td><td><NcActions ref="actions" :inline="1" @open="log('open')" @close="log('close')">
				<NcActionButton ref="star" aria-label="Star" @click="log('Star')" />${button('Stay', '')}
			</NcActions></td></tr>
			<tr key="single"><td>Single</td><td><NcActions>${button('Only', '')}</NcActions></td></tr>
			<tr key="off"><td>Off</td><td><NcActions disabled>${button('Never')}</NcActions></td></tr>
		</tbody></table>`,
	})
	await rightClick(page, 'Inline')
	await menu.entry('Stay').click()
	expect(await page.evaluate(() => window.vm.$refs.star.$el.isConnected)).toBe(true)
	await menu.entry('Star').click()
	await expect(menu.panel).toHaveCount(0)
	await page.getByRole('button', { name: 'Star' }).click()
	await rightClick(page, 'Single')
	await menu.entry('Only').click()
	await expect(menu.panel).toHaveCount(0)
	expect(await menu.log()).toEqual(['open', 'Stay', 'Star', 'close', 'Star', 'Only'])

	for (const end of [() => window.vm.$refs.actions.closeMenu(), () => window.vm.ticks++]) {
		await rightClick(page, 'Inline')
		await expect(menu.panel).toBeVisible()
		await page.evaluate(end)
		await expect(menu.panel).toHaveCount(0)
	}
	await page.getByText('Off').dispatchEvent('contextmenu', { button: 2 })
	await menu.settle()
	await expect(menu.panel).toHaveCount(0)
})

test('on a list, each plain row shows its own actions or none', async ({ menu, page }) => {
	await menu.mount({
		around: `<ul v-context-menu.actions>
			<li><p>First</p><NcActions>${button('Of first')}${button('Share')}</NcActions></li>
			<li><p>Bare</p></li>
			<li><p>Last</p><NcActions>${button('Of last')}${button('Share')}</NcActions></li>
		</ul>`,
	})
	await page.evaluate(() => window.addEventListener('contextmenu', (event) => event.preventDefault()))
	for (const [name, labels] of [['Last', ['Of last', 'Share']], ['Bare', []], ['First', ['Of first', 'Share']]]) {
		await rightClick(page, name)
		await menu.settle()
		await expect(entries(menu)).toHaveText(labels)
		await menu.press('Escape')
	}
})

test('radios have the same mark at the pointer as behind the button', async ({ menu, page }) => {
	await menu.mount({
		data: { order: 'Name' },
		around: `<div v-context-menu.actions><p>Row</p><NcActions>
			<NcActionRadio v-for="key in ['Name', 'Date']" :key="key" v-model="order" name="order" :value="key">{{ key }}</NcActionRadio>
		</NcActions></div>`,
	})
	const marks = (within) => within.locator('input[type=radio]').evaluateAll((radios) => radios.map(({ checked }) => checked))
	const behindButton = page.locator('.action-item__popper')
	const toggle = async (isShown) => {
		await page.getByRole('button', { name: 'Actions' }).click()
		await expect(behindButton.getByText('Date')).toBeVisible({ visible: isShown })
	}
	await toggle(true)
	for (const [choice, expected] of [['Name', [true, false]], ['Date', [false, true]]]) {
		await toggle(false)
		await rightClick(page, 'Row')
		await menu.panel.getByText(choice).click()
		await expect.poll(() => marks(menu.panel)).toEqual(expected)
		await menu.press('Escape')
		await toggle(true)
		expect(await marks(behindButton)).toEqual(expected)
	}
})

test('an input\'s options can be chosen', async ({ menu, page }) => {
	await menu.mount({
		data: { tag: null },
		around: `<div v-context-menu.actions><p>Row</p><NcActions>
			${button('Reply')}<NcActionInput v-model="tag" type="multiselect" :options="['Home', 'Work']" input-label="Tag" />
		</NcActions></div>`,
	})
	await rightClick(page, 'Row')
	await menu.panel.getByRole('combobox').click()
	await menu.expectWhole(page.getByRole('listbox'))
	await page.getByRole('option', { name: 'Work' }).click()
	await expect(menu.panel).toContainText('Work')
	expect(await page.evaluate(() => window.vm.tag)).toBe('Work')
})

test('an input\'s calendar shows whole, and its day can be chosen', async ({ menu, page, vueVersion, warnings }) => {
	await menu.mount({
		data: { day: '2026-03-04' },
		around: `<div v-context-menu.actions><p>Row</p><NcActions>
			${button('Reply')}<NcActionInput v-model="day" type="date" value-type="YYYY-MM-DD" />
		</NcActions></div>`,
	})
	await rightClick(page, 'Row')
	await menu.panel.getByRole('textbox').click()
	const calendar = page.locator(vueVersion === 2 ? '.mx-calendar' : '.dp__menu')
	await menu.expectWhole(calendar)
	await calendar.getByText('15', { exact: true }).click()
	await expect.poll(() => page.evaluate(() => new Date(window.vm.day).toISOString())).toMatch('2026-03-15')
	// The calendar keys its weekdays by their first letters.
	expect(warnings.splice(0).filter((warning) => !warning.includes('Duplicate keys'))).toEqual([])
})

// On Vue 3, a transition is a functional component, which has no instance.
for (const [place, template] of Object.entries({
	'in a transition': '<transition><ul><MailRow @reply="log(\'Reply\')" /></ul></transition>',
	'that a transition holds directly': '<ul><transition><MailRow @reply="log(\'Reply\')" /></transition></ul>',
	'in a transition group': '<transition-group tag="ul"><MailRow key="mail" @reply="log(\'Reply\')" /></transition-group>',
	'with a transition in it': '<ul><MailRow @reply="log(\'Reply\')"><transition><b>!</b></transition></MailRow></ul>',
})) {
	test(`a row ${place} shows its actions`, async ({ menu, page }) => {
		const actions = '<NcActionButton close-after-click @click="$emit(\'reply\')">Reply</NcActionButton>'
		const slots = `<template #icon><slot /></template><template #actions>${actions}</template>`
		await menu.mount({ components: { MailRow: { template: `<NcListItem v-context-menu.actions name="Mail">${slots}</NcListItem>` } }, around: template })
		await rightClick(page, 'Mail')
		await menu.entry('Reply').click()
		await expect(menu.panel).toHaveCount(0)
		expect(await menu.log()).toEqual(['Reply'])
	})
}
