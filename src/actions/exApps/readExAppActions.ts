import { loadState } from '@nextcloud/initial-state'
import { toServerPath } from '../../nextcloud/toServerPath'
import { isRecord, isText } from '../../nextcloud/values'

/** One action in AppAPI's initial state, checked. */
export interface ExAppAction {
	appId: string
	/** May repeat across apps. */
	name: string
	/** Not yet translated. */
	displayName: string
	/** A file's MIME type must contain one of these. */
	mimeParts: string[]
	order: number
	url: string
	icon?: string
	/** Version 2.0 of the protocol takes all files in one request, and may answer with a page to go to. */
	isVersion2: boolean
	instanceId: unknown
}

/** The actions that `exAppActions` has handed out. AppAPI registers each for Files too, with its name as the id. */
export const listedExAppNames = new Set<string>()

/** Web servers resolve this after decoding it, which a browser does not. */
const HIDDEN_STEP_UP = /(\/|%2f|%5c)(\.|%2e){2}(\/|%2f|%5c|$)/i

/** The path of a route of an external app, or `null` if it leads out of that app: a request there would carry the user's token. */
export function toExAppPath(kind: 'proxy' | 'embedded', appId: string, route: string): string | null {
	const base = `/apps/app_api/${kind}/${encodeURIComponent(appId)}/`
	const { pathname, search, hash } = new URL(base + route.replace(/^\/+/, ''), 'http://localhost')
	return pathname.startsWith(base) && !HIDDEN_STEP_UP.test(pathname) ? toServerPath(pathname + search + hash) : null
}

function readAction(entry: unknown, instanceId: unknown): ExAppAction | null {
	if (!isRecord(entry)) {
		return null
	}
	const { appid: appId, name, display_name: displayName, action_handler: route, mime, order, icon, version } = entry
	if (!isText(appId) || !isText(name) || !isText(displayName) || !isText(route) || typeof mime !== 'string') {
		return null
	}
	const url = toExAppPath('proxy', appId, route)
	if (url === null) {
		return null
	}
	return {
		appId,
		name,
		displayName,
		mimeParts: mime.split(',').map((part) => part.trim()).filter(Boolean),
		order: Number(order) || 0,
		url,
		icon: (isText(icon) && toExAppPath('proxy', appId, icon)) || undefined,
		isVersion2: Number(version) === 2,
		instanceId,
	}
}

function loadExAppState(): Record<string, unknown> {
	try {
		const state = loadState<unknown>('app_api', 'ex_files_actions_menu', null)
		return isRecord(state) ? state : {}
	} catch {
		return {}
	}
}

/** The usable actions of this page, by their `order`. One app's mistake costs only its own entry. */
export function readExAppActions(): ExAppAction[] {
	const { fileActions, instanceId = null } = loadExAppState()
	const entries: unknown[] = Array.isArray(fileActions) ? fileActions : []
	return entries.flatMap((entry) => readAction(entry, instanceId) ?? []).sort((a, b) => a.order - b.order)
}
