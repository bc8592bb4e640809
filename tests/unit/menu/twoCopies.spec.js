import Vue from 'vue'
import { flush, labels, mountInPage, rightClick } from './support.js'

/** The library as another app bundles it. */
function loadCopy() {
	let copy
	jest.isolateModules(() => {
		jest.doMock('vue', () => Vue)
		copy = { ...require('../../../src/menu/vContextMenu.ts'), ...require('../../../src/nextcloud/settings.ts') }
	})
	return copy
}

const [one, other] = [loadCopy(), loadCopy()]

const target = (h, name, children) => h('div', { attrs: { id: name }, directives: [{ name, value: { actions: [{ label: name }] } }] }, children)
const show = (render) => mountInPage({ directives: { one: one.vContextMenu, other: other.vContextMenu }, render })
const position = () => ['x', 'y'].map((axis) => document.documentElement.style.getPropertyValue(`--cn-ctx-menu-${axis}`))

test.each([10, 300])('the position stays when one app\'s menu replaces the other\'s, at x = %i', async (clientX) => {
	const page = show((h) => h('div', [target(h, 'one'), target(h, 'other')]))
	await rightClick(page.get('#one').element)
	await rightClick(page.get('#other').element, { clientX })
	await flush()
	expect([labels(), position()]).toEqual([['other'], [`${clientX}px`, '200px']])
})

test('of nested targets from two apps, the inner one wins', async () => {
	await rightClick(show((h) => target(h, 'one', [target(h, 'other')])).get('#other').element)
	expect(labels()).toEqual(['other'])
})

test('settings that one app overrides reach the other', () => {
	one.overrideContextMenuSettings({ declaredActions: false })
	expect(other.getContextMenuSettings()).toEqual({ rightClickMenus: true, declaredActions: false })
})
