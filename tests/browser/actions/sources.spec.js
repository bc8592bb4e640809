const { axeViolations, expect, needsPage, test } = require('../support/test.js')

const LINK = 'https://example.org/handbook/booking-a-room'

const entry = (page, name) => page.getByRole('menuitem', { name, exact: true })
const row = (page, name) => page.getByRole('row').filter({ hasText: name })

async function choose(page, name, ...labels) {
	await row(page, name).click({ button: 'right' })
	for (const label of labels) {
		await entry(page, label).click()
	}
}

async function pickFromHandbook(page) {
	await entry(page, 'Handbook').click()
	await page.getByRole('dialog').getByRole('combobox').fill('room')
	await page.getByRole('option', { name: 'Booking a room' }).click()
}

// The components of the picker warn of their own props, as its modal does for having no name.
test.afterEach(({ warnings }) => {
	warnings.splice(0, warnings.length, ...warnings.filter((warning) => !/\[(NcModal|NcSelect|vue-select warn)\]|NcInputField/.test(warning)))
})

test('the demo\'s files have the actions of every source', async ({ page, vueVersion }) => {
	needsPage(vueVersion)
	await page.goto('/#sources')
	await page.getByRole('button', { name: 'Register one more action' }).click()
	await row(page, 'Interview.mp3').click({ button: 'right' })
	await expect(page.getByRole('menuitem')).toHaveText(['Transcribe', 'Tag', 'Archive (fails for folders)', 'Print', 'Discard'])
	expect(await axeViolations(page)).toEqual([])
	await entry(page, 'Transcribe').click()
	await expect(page.locator('.cn-toast')).toHaveText(['"Transcribe" is running …'])
	await expect(page.locator('.cn-toast')).toHaveText(['Transcribe: done'])

	await row(page, 'Projects').getByRole('checkbox').click()
	await row(page, 'Minutes.md').getByRole('checkbox').click()
	await choose(page, 'Projects', 'Tag', 'Final')
	await expect(row(page, 'Final')).toHaveCount(2)
	await choose(page, 'Projects', 'Archive (fails for folders)')
	await expect(page.getByRole('alert')).toHaveText('Archive (fails for folders): failed for Projects')
	await choose(page, 'Projects', 'Discard')
	await expect(row(page, 'Final')).toHaveCount(0)

	await choose(page, 'Holiday.jpg', 'Retouch')
	await expect(page).toHaveURL(/\/apps\/app_api\/embedded\/studio\/editor\?fileIds=2$/)
})

test('a toast makes way for one of Nextcloud\'s, and moves back', async ({ page, vueVersion }) => {
	needsPage(vueVersion)
	await page.goto('/#sources')
	await choose(page, 'Projects', 'Archive (fails for folders)')
	const top = async () => (await page.locator('.cn-toast').boundingBox()).y
	const alone = await top()
	// As @nextcloud/dialogs leaves it.
	await page.evaluate(() => document.body.insertAdjacentHTML('afterbegin', '<div class="toastify toastify-top" style="position: fixed; top: 15px; margin-top: 45px; height: 100px"></div>'))
	await expect.poll(top).toBeGreaterThan(160)
	await page.evaluate(() => document.querySelector('.toastify').remove())
	await expect.poll(top).toBe(alone)
})

test('the demo\'s note takes a link at the caret, and cancelling leaves it as it was', async ({ page, vueVersion }) => {
	needsPage(vueVersion)
	await page.goto('/#sources')
	const note = page.getByRole('textbox', { name: 'Note' })
	await note.fill('See  today')
	await note.evaluate((element) => element.setSelectionRange(4, 4))
	await page.keyboard.press('Shift+F10')
	await page.keyboard.press('ArrowRight')
	await expect(page.getByRole('menu', { name: 'Insert a link' }).getByRole('menuitem')).toHaveText(['Handbook', 'Any link'])
	await entry(page, 'Any link').press('Enter')
	await expect(page.getByRole('dialog').getByRole('textbox')).toBeFocused()
	// NcModal logs an error if it is closed while it fades in.
	await expect(page.locator('.reference-picker-modal:not([class*="-enter"])')).toBeVisible()
	await page.keyboard.press('Escape')
	await expect(note).toBeFocused()

	await page.keyboard.press('Shift+F10')
	await entry(page, 'Insert a link').click()
	await pickFromHandbook(page)
	await expect(note).toHaveValue(`See ${LINK} today`)
	await page.keyboard.type('!')
	await expect(note).toHaveValue(`See ${LINK}! today`)

	await note.fill('')
	await note.click({ button: 'right' })
	await entry(page, 'Insert a link').click()
	await pickFromHandbook(page)
	await expect(note).toHaveValue(LINK)
})

test('editable content has its caret back for onPick, which may then move the focus, also from a menu that stays open', async ({ page }) => {
	await page.goto('/harness.html')
	await page.evaluate(() => {
		window._vue_richtext_reference_providers = [{ id: 'handbook', title: 'Handbook', order: 1, search_providers_ids: ['handbook'] }]
		const actions = [window.lib.smartPickerAction({
			onPick(link, item) {
				document.execCommand('insertText', false, `${item}:${link}`)
				document.querySelector('#next').focus()
			},
		})]
		window.mount({
			template: '<main><p contenteditable @contextmenu="open">ab</p><button id="next">Next</button></main>',
			methods: { open: (event) => window.lib.showContextMenu({ actions, item: 'item', event, closeOnClick: false }) },
		})
	})
	await page.locator('p').click()
	await page.keyboard.press('ArrowLeft')
	await page.keyboard.press('Shift+F10')
	await entry(page, 'Smart Picker').click()
	await pickFromHandbook(page)
	await expect(page.locator('main > p')).toHaveText(`aitem:${LINK}b`)
	await expect(page.locator('#next')).toBeFocused()
})
