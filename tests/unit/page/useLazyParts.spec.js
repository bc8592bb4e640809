import { useLazyParts } from '../../../src/page/useLazyParts.ts'
import { settled } from '../support/fakeServer.js'

it('tells of a part that could not be loaded, and loads it on the next try', async () => {
	const load = jest.fn(() => ({ __esModule: true, default: 'Sidebar' })).mockImplementationOnce(() => { throw new Error('Offline') })
	jest.doMock('../../../src/page/CnIndexSidebar.vue', load)
	const parts = useLazyParts()
	parts.get('sidebar')
	await settled()
	expect([parts.get('sidebar'), parts.failed.value]).toEqual([undefined, ['sidebar']])
	parts.retry()
	await settled()
	expect([parts.get('sidebar'), parts.failed.value]).toEqual(['Sidebar', []])
})
