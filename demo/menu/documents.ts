import type { MenuEntry } from 'nextcloud-context-menu'
import { mdiContentCopy, mdiDelete, mdiDownload, mdiFolder, mdiFolderMove, mdiOpenInApp, mdiPalette, mdiPencil, mdiShareVariant, mdiStar, mdiTag } from '@mdi/js'

export interface DemoDocument {
	id: number
	name: string
	folder: string
	priority: string
	colour?: string
	isFavourite: boolean
	isLocked: boolean
}

const LOAD_MS = 600
const NAMES = ['Budget 2027.ods', 'Floor plan.pdf', 'Meeting notes.md', 'R&D <draft>.odt', 'Signed contract.pdf', 'Übersicht.txt']

export function createDocuments(): DemoDocument[] {
	return NAMES.map((name, index) => ({ id: index + 1, name, folder: 'Inbox', priority: 'Normal', colour: undefined, isFavourite: index === 1, isLocked: index === 4 }))
}

const later = () => new Promise((resolve) => setTimeout(resolve, LOAD_MS))

/** One entry of each kind. */
export function documentActions(remove: (rows: DemoDocument[]) => void): MenuEntry<DemoDocument>[] {
	const moveTo = (folder: string): MenuEntry<DemoDocument> => ({
		label: folder,
		icon: mdiFolder,
		handler: (row) => { row.folder = folder },
		bulkHandler: (rows) => rows.forEach((row) => { row.folder = folder }),
	})

	return [
		{ label: 'Open', icon: mdiOpenInApp, description: (row) => row.name },
		{ label: 'Rename', icon: mdiPencil, shortcut: 'F2', handler: 'rename', disabled: (row) => row.isLocked, title: (row) => row.isLocked ? 'This document is locked' : undefined },
		{ label: 'Copy', icon: mdiContentCopy, shortcut: 'Ctrl+C', handler: (row) => navigator.clipboard?.writeText(row.name).catch(() => {}) },
		{ label: 'Download', icon: mdiDownload, href: '/js/demo.js', download: 'demo.js' },
		{ type: 'separator' },
		{
			type: 'checkbox',
			label: 'Favourite',
			icon: mdiStar,
			closeOnClick: false,
			checked: (row) => row.isFavourite,
			handler: (row) => { row.isFavourite = !row.isFavourite },
			bulkHandler(rows) {
				const isFavourite = !rows.every((row) => row.isFavourite)
				rows.forEach((row) => { row.isFavourite = isFavourite })
			},
		},
		{ label: 'Colour', icon: mdiPalette, panel: 'colour' },
		{
			label: 'Priority',
			icon: mdiTag,
			children: [
				{ type: 'caption', label: 'Handle it' },
				...['High', 'Normal', 'Low'].map((priority): MenuEntry<DemoDocument> => ({
					type: 'radio',
					label: priority,
					checked: (row) => row.priority === priority,
					handler: (row) => { row.priority = priority },
				})),
			],
		},
		{
			label: 'Move to',
			icon: mdiFolderMove,
			children: [moveTo('Inbox'), { label: 'Projects', icon: mdiFolder, children: [moveTo('Harbour'), moveTo('Lighthouse')] }, moveTo('Archive')],
		},
		{
			label: 'Share with',
			icon: mdiShareVariant,
			children: [
				{ label: 'A team', children: () => later().then(() => [{ label: 'Design' }, { label: 'Finance' }]) },
				{ label: 'A guest (there are none)', children: () => later().then(() => []) },
				{ label: 'Another server (it is down)', children: () => later().then(() => Promise.reject(new Error('The server is down'))) },
			],
		},
		{ type: 'separator' },
		{ label: 'Delete', icon: mdiDelete, shortcut: 'Del', destructive: true, visible: (row) => !row.isLocked, handler: (row) => remove([row]), bulkHandler: remove },
	]
}
