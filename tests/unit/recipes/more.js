// Recipes for servers that the manual leaves out.
import { restCollection } from '../../../src/index.ts'

export const cookbook = () => restCollection({ url: '/apps/cookbook/webapp/recipes' })

export function tableRows() {
	const columns = { name: 11, city: 12 }
	const cellsOf = (data) => Object.entries(columns).map(([key, id]) => [key, data.find(({ columnId }) => columnId === id)?.value])
	const parseRecord = ({ id, data }) => ({ id, ...Object.fromEntries(cellsOf(data)) })
	const toCells = (row) => Object.keys(columns).filter((key) => key in row).map((key) => [columns[key], row[key]])
	return restCollection({
		url: '/apps/tables/api/1/tables/3/rows',
		recordUrl: (id) => `/apps/tables/api/1/rows/${id}`,
		serverDoes: ['page'],
		sends: 'changes',
		parseRecord,
		parseList: (rows) => rows.map(parseRecord),
		toBody: (row) => ({ data: Object.fromEntries(toCells(row)) }),
	})
}

export function teamFolders() {
	return restCollection({
		url: '/apps/groupfolders/folders',
		parseList: (folders) => Object.values(folders),
		toBody: (folder, { isNew }) => ({ [isNew ? 'mountpoint' : 'mountPoint']: folder.mount_point }),
		listIsWhole: true,
	})
}

export function shares() {
	return restCollection({
		url: '/ocs/v2.php/apps/files_sharing/api/v1/shares',
		parseRecord: (body) => [body].flat()[0],
		sends: 'changes',
		toBody: (share, { isNew }) => isNew ? { ...share, shareType: 3 } : share,
		listIsWhole: true,
	})
}

export const webhooks = () => restCollection({ url: '/ocs/v2.php/apps/webhook_listeners/api/v1/webhooks', updateMethod: 'POST' })
