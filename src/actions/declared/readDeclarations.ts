import type { Declaration } from './format'
import { isRecord, isText } from '../../nextcloud/values'
import { toServerPath } from '../../nextcloud/toServerPath'
import { isKnownVersion } from './format'

function readDeclaration(entry: unknown, id: string): Declaration | null {
	if (!isRecord(entry)) {
		return null
	}
	const { name, url, icon } = entry
	const method = isText(entry.method) ? entry.method.toUpperCase() : entry.method || 'GET'
	const filters = entry.mimetype_filters ?? ''
	// PHP encodes an empty map as [].
	const params = Array.isArray(entry.params) && entry.params.length === 0 ? {} : entry.params ?? {}
	if (!isText(name) || !isText(url) || toServerPath(url) === null
		|| (method !== 'GET' && method !== 'POST') || typeof filters !== 'string' || !isRecord(params)) {
		return null
	}
	return {
		id,
		name,
		url,
		method,
		mimePrefixes: filters.split(',').map((prefix) => prefix.trim().toLowerCase()).filter(Boolean),
		params: method === 'POST' ? params : undefined,
		icon: (isText(icon) && toServerPath(icon, 'file')) || undefined,
	}
}

/** The usable entries of `capabilities.client_integration`. One app's mistake costs only its own entry. */
export function readDeclarations(capabilities: unknown): Declaration[] {
	const apps = isRecord(capabilities) && isRecord(capabilities.client_integration) ? capabilities.client_integration : {}
	return Object.entries(apps).flatMap(([appId, app]) => {
		const entries = isRecord(app) && isKnownVersion(app.version) ? app['context-menu'] : []
		return Array.isArray(entries) ? entries.flatMap((entry, index) => readDeclaration(entry, `declared:${appId}:${index}`) ?? []) : []
	})
}
