const path = require('node:path')
const { expect, test } = require('../support/MenuPage.js')

test.skip(({ vueVersion }) => vueVersion === 2, 'One run has both versions.')

test('an app on Vue 2 and one on Vue 3 close each other\'s menus, and share the settings', async ({ menu, page }) => {
	const mountCard = (name) => {
		window[name] = window.lib
		window.mount({ template: `<main><p v-context-menu="{ actions: [{ label: 'Of ${name}' }] }">${name}</p></main>` })
		document.querySelector('#app')?.removeAttribute('id')
		document.body.insertAdjacentHTML('afterbegin', '<div id="app"></div>')
	}
	await page.goto('/harness.html')
	await page.evaluate(mountCard, 'three')
	await page.addScriptTag({ path: path.join(process.env.TEST_BUNDLES, 'harness.js') })
	await page.evaluate(mountCard, 'two')

	for (const [name, x] of [['two', 600], ['three', 300], ['two', 10]]) {
		await page.getByText(name, { exact: true }).click({ button: 'right', position: { x, y: 5 } })
		await expect(page.getByRole('menuitem')).toHaveText([`Of ${name}`])
	}
	await page.evaluate(() => window.three.hideContextMenu())
	await expect(menu.panel).toHaveCount(0)

	expect(await page.evaluate(() => {
		window.two.overrideContextMenuSettings({ rightClickMenus: false })
		window.three.overrideContextMenuSettings({ declaredActions: false })
		return [window.two, window.three].map((lib) => lib.getContextMenuSettings())
	})).toEqual(Array(2).fill({ rightClickMenus: false, declaredActions: false }))
})
