const { expect, test } = require('../support/MenuPage.js')

const svg = (content, attributes = 'xmlns="http://www.w3.org/2000/svg"') => `<svg ${attributes} viewBox="0 0 24 24">${content}</svg>`
const square = (fill) => `<path fill="${fill}" d="M2,2H22V22H2V2Z"/>`

/** The colour on screen in the middle of an entry's icon, as CSS spells it. */
async function colourOf(page, entry) {
	const shot = await entry.locator('.cn-context-menu__icon').screenshot()
	return page.evaluate(async (base64) => {
		const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob())
		const context = new OffscreenCanvas(1, 1).getContext('2d')
		context.drawImage(image, -image.width >> 1, -image.height >> 1)
		return `rgb(${context.getImageData(0, 0, 1, 1).data.slice(0, 3).join(', ')})`
	}, shot.toString('base64'))
}

for (const colorScheme of ['light', 'dark']) {
	test(`a one-colour SVG has the text's colour however it is given, and others keep theirs, ${colorScheme}`, async ({ menu, page, browserName }) => {
		test.skip(browserName !== 'chromium' && colorScheme === 'dark', 'Only Chromium emulates the colour scheme.')
		const icons = {
			path: 'M2,2H22V22H2V2Z',
			text: svg(square('#fff')),
			inline: svg('<path d="M2,2H22V22H2V2Z"/>', ''),
			file: '/img/white.svg',
			route: '/img/icon',
			data: `data:image/svg+xml;base64,${btoa(svg(square('#000')))}`,
			class: 'icon-white',
			logo: svg(`${square('#00f')}<circle cx="12" cy="12" r="6" fill="#f00"/>`),
		}
		if (colorScheme === 'dark') {
			await page.emulateMedia({ colorScheme })
		}
		await page.route('**/img/*', (route) => route.fulfill({ contentType: 'image/svg+xml', body: svg(square('#fff')) }))
		await menu.mount({ actions: (_, vm) => Object.entries(vm.icons).map(([label, icon]) => ({ label, icon })), data: { icons } })
		await page.addStyleTag({ content: '.icon-white { background-image: url(/img/white.svg) }' })
		await menu.rightClick(1)
		const text = await menu.panel.evaluate((panel) => getComputedStyle(panel).color)
		for (const label of Object.keys(icons)) {
			await expect.poll(() => colourOf(page, menu.entry(label)), label).toBe(label === 'logo' ? 'rgb(255, 0, 0)' : text)
		}
	})
}

test('SVG text runs no script', async ({ menu }) => {
	const run = 'top.log.push(1)'
	const icons = [svg(`<script>${run}</script>${square('#000')}`, `onload="${run}"`), svg(`<image href="x" onerror="${run}"/>`), `<img src="x" onerror="${run}">`]
	await menu.mount({ actions: (_, vm) => vm.icons.map((icon, index) => ({ label: `Icon ${index}`, icon })), data: { icons } })
	await menu.rightClick(1)
	await expect(menu.entry('Icon 0').locator('[data-tinted=true]')).toBeVisible()
	await menu.settle()
	expect(await menu.log()).toEqual([])
})
