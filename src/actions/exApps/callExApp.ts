import type { FileNode } from '../fileNode'
import type { NodeResults } from '../runOnNodes'
import type { ExAppAction } from './readExAppActions'
import { t } from '../../l10n/library'
import { fetchError } from '../../nextcloud/ApiError'
import { getCurrentUserId } from '../../nextcloud/currentUser'
import { fetchReply } from '../../nextcloud/fetchReply'
import { replyError } from '../../nextcloud/replyError'
import { runEach } from '../../nextcloud/runEach'
import { isRecord, isText } from '../../nextcloud/values'
import { toExAppPath } from './readExAppActions'

/** A file, as AppAPI describes it to an external app. */
function describe(node: FileNode, { instanceId }: ExAppAction) {
	const { fileid, basename, dirname, mime, type, size, mtime, permissions, attributes = {} } = node
	return {
		fileId: fileid,
		name: basename,
		directory: dirname,
		etag: attributes.etag ?? '',
		mime,
		fileType: type,
		size: size ?? 0,
		mtime: Math.floor(Number(mtime ?? 0) / 1000),
		favorite: String(Boolean(Number(attributes.favorite))),
		permissions,
		userId: getCurrentUserId(),
		instanceId,
		shareTypes: attributes.shareTypes || null,
		shareAttributes: attributes.shareAttributes || null,
		sharePermissions: attributes.sharePermissions || null,
		shareOwner: attributes.ownerDisplayName || null,
		shareOwnerId: attributes.ownerId || null,
	}
}

async function post({ url }: ExAppAction, data: unknown): Promise<{ body?: unknown, cause?: string }> {
	try {
		const reply = await fetchReply(url, 'POST', JSON.stringify(data))
		return reply.response.ok ? { body: reply.body } : { cause: replyError(reply).message }
	} catch (error) {
		return { cause: fetchError(error).message }
	}
}

async function callVersion1(action: ExAppAction, nodes: readonly FileNode[]): Promise<NodeResults> {
	const causes: (string | undefined)[] = []
	const { failed } = await runEach([...nodes.entries()], async ([index, node]) => {
		causes[index] = (await post(action, describe(node, action))).cause
	})
	// `post` does not reject, so this is a node that could not be described.
	if (failed.length > 0) {
		throw failed[0].error
	}
	return { results: causes.map((cause) => !cause), cause: causes.find(Boolean) }
}

/** Goes to a page of the app. Returns whether `route` names one. */
function openPage({ appId }: ExAppAction, route: string, nodes: readonly FileNode[]): boolean {
	const path = toExAppPath('embedded', appId, route)
	if (path === null) {
		return false
	}
	const ids = nodes.map(({ fileid }) => encodeURIComponent(String(fileid))).join(',')
	const addIds = (address: string) => `${address}${address.includes('?') ? '&' : '?'}fileIds=${ids}`
	window.location.assign(path.replace(/^[^#]*/, addIds))
	return true
}

async function callVersion2(action: ExAppAction, nodes: readonly FileNode[]): Promise<NodeResults> {
	const reply = await post(action, { files: nodes.map((node) => describe(node, action)) })
	const route = isRecord(reply.body) && reply.body.redirect_handler
	const cause = isText(route) && !openPage(action, route, nodes) ? t('The app asked to open a page that is not its own.') : reply.cause
	return { results: nodes.map(() => !cause), cause }
}

/** Sends the files to the app, through AppAPI's proxy. */
export function callExApp(action: ExAppAction, nodes: readonly FileNode[]): Promise<NodeResults> {
	return (action.isVersion2 ? callVersion2 : callVersion1)(action, nodes)
}
