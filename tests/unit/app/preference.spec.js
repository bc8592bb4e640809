import { answer, click, entries, requests, rightClick, row, showFiles } from './support/page.js'
import { entry, json } from './support/replies.js'
import { getContextMenuSettings, overrideContextMenuSettings } from '../../../src/index.ts'

const SAVED = json({ ocs: { meta: { status: 'ok', statuscode: 200 }, data: [] } })
const toggle = () => document.querySelector('.checkbox-radio-switch input')

beforeEach(async () => {
	overrideContextMenuSettings({ rightClickMenus: true })
	await showFiles(entry('/a.txt'))
})

describe('the preference for the browser\'s menu', () => {
	it('applies once it is saved, and leaves the three-dot button', async () => {
		await click(toggle())
		expect(await answer('POST', SAVED)).toMatchObject({
			url: '/cloud/ocs/v2.php/apps/provisioning_api/api/v1/config/users/context_menu/right_click',
			body: '{"configValue":"browser"}',
		})
		expect(await rightClick('a.txt')).toBe(true)
		expect(entries()).toEqual([])
		await click(row('a.txt').querySelector('button'))
		expect(entries()).toContain('Rename')
	})

	it('goes back and says why when it was not saved', async () => {
		await click(toggle())
		await answer('POST', json({ ocs: { meta: { status: 'failure', statuscode: 503 }, data: [] } }, 503, { 'X-Nextcloud-Maintenance-Mode': '1' }))
		expect(toggle().checked).toBe(false)
		expect(document.querySelector('.toastify').textContent).toContain('The setting was not saved. The server is in maintenance mode. Try again later.')
		expect(await rightClick('a.txt')).toBe(false)
	})

	it('saves quick changes in their order', async () => {
		await click(toggle())
		await click(toggle())
		expect(requests.filter(({ method }) => method === 'POST')).toHaveLength(1)
		await answer('POST', SAVED)
		expect(toggle().checked).toBe(false)
		expect((await answer('POST', SAVED)).body).toBe('{"configValue":"app"}')
		expect(getContextMenuSettings().rightClickMenus).toBe(true)
	})
})
