// An app cannot tell whether a right-click or the three-dot button opened its actions. Each row is used both ways.
const { expect, test } = require('../support/MenuPage.js')

const EVENTS = '@update:open="log(\'update:open \' + $event)" @open="log(\'open\')" @close="log(\'close\')"'
const SHARE = '<NcActionButton>Share</NcActionButton>'
const REPLY = `<NcActionButton close-after-click @click="log('Reply')">Reply</NcActionButton>${SHARE}`
const OPENING = ['update:open true', 'open']
const CLOSING = ['update:open false', 'close']

const row = (attributes, actions) => `<div v-context-menu.actions><p>Row</p><NcActions ${attributes}>${actions}</NcActions></div>`
const navigation = (attributes, actions) => `<ul id="app-navigation-vue" style="width: 300px; height: 400px">
	<NcAppNavigationItem v-context-menu.actions name="Row" force-display-actions ${attributes}>
		<template #actions>${actions}</template>
	</NcAppNavigationItem></ul>`

const ROWS = {
	'an action that closes the menu': {
		around: row(EVENTS, REPLY),
		async use({ open, choose, expectClosed }) {
			await open()
			await choose('Reply')
			await expectClosed()
		},
		log: [...OPENING, 'Reply', ...CLOSING],
	},
	'Escape, with the events for being on screen': {
		around: row(`${EVENTS} @opened="events.push('opened')" @closed="events.push('closed')"`, REPLY),
		async use({ open, menu }) {
			await open()
			await expect.poll(() => menu.events()).toEqual(['opened'])
			await menu.press('Escape')
			await expect.poll(() => menu.events()).toEqual(['opened', 'closed'])
		},
		log: [...OPENING, ...CLOSING],
	},
	'an app that closes it through the open prop, and opens it again': {
		around: row(`:open.sync="isShown" ${EVENTS}`, `<NcActionButton @click="log(isShown); isShown = false">Done</NcActionButton>${SHARE}`),
		data: { isShown: false },
		async use({ open, choose, expectClosed }) {
			for (let round = 0; round < 2; round++) {
				await open()
				await choose('Done')
				await expectClosed()
			}
		},
		log: [...OPENING, true, ...OPENING, true],
	},
	'an app that calls closeMenu': {
		around: row(`ref="actions" ${EVENTS}`, `<NcActionButton @click="$refs.actions.closeMenu()">Done</NcActionButton>${SHARE}`),
		async use({ open, choose, expectClosed }) {
			await open()
			await choose('Done')
			await expectClosed()
		},
		log: [...OPENING, ...CLOSING],
	},
	'a navigation item that loads as it opens, and closes through menuOpen': {
		around: navigation(':menu-open.sync="isShown" @update:menuOpen="log($event); total = 7"', `${SHARE}
			<NcActionButton @click="isShown = false">{{ total ? total + ' messages' : 'Loading' }}</NcActionButton>`),
		data: { isShown: false, total: 0 },
		async use({ open, choose, expectClosed }) {
			await open()
			await choose('7 messages')
			await expectClosed()
		},
		log: [true],
	},
	'a list item that leaves its second level as it closes': {
		around: `<ul><NcListItem v-context-menu.actions name="Row" @update:menuOpen="log($event); isDeep = false"><template #actions>
			<NcActionButton v-if="isDeep" key="deep">Tomorrow</NcActionButton>
			<NcActionButton v-else key="top" @click="isDeep = true">Snooze</NcActionButton>${SHARE}
		</template></NcListItem></ul>`,
		data: { isDeep: false },
		async use({ open, choose, expectClosed, menu, list }) {
			await open()
			await choose('Snooze')
			await expect(list.getByText('Tomorrow')).toBeVisible()
			await menu.press('Escape')
			await expectClosed()
			await open()
			await expect(list.getByText('Snooze')).toBeVisible()
		},
		log: [true, false, true],
	},
	'an action that swaps in a field, and looks for its ref at the next tick': {
		around: row('', `${SHARE}<NcActionInput v-if="isDeep" ref="field" v-model="text" label="Value" />
			<NcActionButton v-else @click="isDeep = true; $nextTick(() => log($refs.field.$el.checkVisibility()))">Filter</NcActionButton>`),
		data: { isDeep: false, text: '' },
		async use({ open, choose }) {
			await open()
			await choose('Filter')
		},
		log: [true],
	},
	'a ref on an action, after the button has been used': {
		around: row('', `${SHARE}<NcActionButton ref="own" @click="log($refs.own.$el.contains($event.target))">Mine</NcActionButton>`),
		async use({ open, openByButton, choose, expectClosed, menu }) {
			await openByButton()
			await menu.press('Escape')
			await expectClosed()
			await open()
			await choose('Mine')
		},
		log: [true],
	},
	'a dialog beside the buttons': {
		// NcActions 9 shows only its own kind of children.
		isVue2Only: true,
		around: row('', `${SHARE}<NcActionButton close-after-click @click="isAsking = true">Delete</NcActionButton>
			<NcDialog v-if="isAsking" name="Sure?"><button @click="log('Yes'); isAsking = false">Yes</button></NcDialog>`),
		data: { isAsking: false },
		async use({ open, choose, expectClosed, page }) {
			for (let round = 0; round < 2; round++) {
				await open()
				await choose('Delete')
				await expectClosed()
				await page.getByRole('button', { name: 'Yes' }).click()
				await expect(page.getByText('Sure?')).toHaveCount(0)
			}
		},
		log: ['Yes', 'Yes'],
	},
	'a wrapper that emits once the menu has closed': {
		// NcActions 9 shows no wrappers either.
		isVue2Only: true,
		components: () => ({
			SaveAction: {
				template: '<NcActionButton close-after-click @click="keep">Save</NcActionButton>',
				methods: {
					keep() {
						window.finish = () => this.$emit('saved')
					},
				},
			},
		}),
		around: row('@close="log(\'close\')"', `${SHARE}<SaveAction @saved="log('saved')" />`),
		async use({ open, choose, page }) {
			await open()
			await choose('Save')
			await page.waitForFunction(() => window.log.includes('close'))
			await page.evaluate(() => window.finish())
		},
		log: ['close', 'saved'],
	},
}

for (const [name, { use, log, isVue2Only, ...options }] of Object.entries(ROWS)) {
	for (const way of ['button', 'right-click']) {
		test(`${name}, by ${way}`, async ({ menu, page, vueVersion }) => {
			test.skip(Boolean(isVue2Only) && vueVersion === 3, 'The button has no such row either.')
			const popover = page.locator('.action-item__popper')
			const list = way === 'button' ? popover : menu.panel

			async function openByButton() {
				await page.getByText('Row', { exact: true }).hover()
				await page.getByRole('button', { name: 'Actions' }).click()
				await expect(popover.locator(':focus')).toBeVisible()
			}
			async function openByRightClick() {
				await page.getByText('Row', { exact: true }).click({ button: 'right' })
				await expect(menu.panel).toBeVisible()
				await expect(popover).toBeHidden()
			}

			await menu.mount(options)
			await use({
				menu,
				page,
				list,
				openByButton,
				open: way === 'button' ? openByButton : openByRightClick,
				choose: (label) => list.getByText(label).click(),
				expectClosed: () => expect(page.getByText('Share').filter({ visible: true })).toHaveCount(0),
			})
			await expect.poll(() => menu.log()).toEqual(log)
		})
	}
}

test('one state for all rows follows the menu from row to row, and to the same row again', async ({ menu, page }) => {
	await menu.mount({
		data: { openId: null },
		around: `<div v-for="{ id } in rows" :key="id" v-context-menu.actions>
			<p>Row {{ id }}</p><NcActions :open="openId === id" @update:open="openId = $event ? id : null">${REPLY}</NcActions>
		</div>`,
	})
	for (const [id, x] of [[1, 600], [2, 300], [2, 10]]) {
		await page.getByText(`Row ${id}`).click({ button: 'right', position: { x, y: 5 } })
		await menu.settle()
		await expect(menu.panel).toBeVisible()
		expect(await page.evaluate(() => window.vm.openId)).toBe(id)
	}
})

test('a right-click takes over from the open popover', async ({ menu, page }) => {
	await menu.mount({ around: row(EVENTS, REPLY) })
	await page.getByRole('button', { name: 'Actions' }).click()
	await expect(menu.entry('Reply')).toBeFocused()
	await page.getByText('Row').click({ button: 'right' })
	await expect(page.locator('.action-item__popper')).toBeHidden()
	await menu.panel.getByText('Reply').click()
	await expect.poll(() => menu.log()).toEqual([...OPENING, 'Reply', ...CLOSING])
})
