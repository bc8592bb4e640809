import type { Declaration, DeclaredActionItem, Outcome } from './format'
import { nextTick } from 'vue'
import { t } from '../../l10n/library'
import { buildRequest } from './buildRequest'
import { readOutcome } from './readOutcome'
import { fetchError } from '../../nextcloud/ApiError'
import { fetchReply } from '../../nextcloud/fetchReply'
import { showDeclaredView } from './showDeclaredView'
import { prepareToasts, showRunning, showToast } from '../toasts/toasts'

/** The requests under way. Choosing a slow action again must not make a second archive or transcript. */
const running = new Set<string>()

/** Runs an action and shows how it went. A failure is shown, not thrown, so that the user is told once. */
export async function runDeclaredAction(declaration: Declaration, item: DeclaredActionItem): Promise<void> {
	const action = declaration.name
	const request = buildRequest(declaration, item)
	if (!request) {
		showToast('error', t('"{action}" is not available for this item.', { action }))
		return
	}
	const key = JSON.stringify(request)
	if (running.has(key)) {
		return
	}

	running.add(key)
	prepareToasts()
	const hideRunning = showRunning(action)
	const outcome = await fetchReply(request.url, request.method, request.json)
		.then((reply) => readOutcome(reply, action))
		.catch((error): Outcome => ({ kind: 'error', text: fetchError(error).message }))
	running.delete(key)
	hideRunning()

	if (outcome.kind === 'view') {
		showDeclaredView(action, outcome.view)
	} else {
		showToast(outcome.kind, outcome.text)
	}
	await nextTick()
}
