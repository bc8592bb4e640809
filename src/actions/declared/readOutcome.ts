import type { Reply } from '../../nextcloud/fetchReply'
import type { Outcome } from './format'
import { t } from '../../l10n/library'
import { isRecord, isText } from '../../nextcloud/values'
import { readOcsFailure, unwrapOcs } from '../../nextcloud/ocs'
import { readServerMessage } from '../../nextcloud/readServerMessage'
import { isLoggedOut, needsPasswordConfirmation, replyError } from '../../nextcloud/replyError'
import { isKnownVersion } from './format'
import { readView } from './readView'

/** What to tell the user about an action's reply. */
export function readOutcome(reply: Reply, action: string): Outcome {
	const { response, format, body } = reply
	const data = unwrapOcs(body)
	const { version, tooltip, root, error } = isRecord(data) ? data : { tooltip: data } as Record<string, unknown>
	const isUnreadable = format !== 'json' && (format !== 'empty' || response.status === 200)

	if (isLoggedOut(reply) || needsPasswordConfirmation(reply) || (response.ok ? isUnreadable : !isKnownVersion(version))) {
		return { kind: 'error', text: replyError(reply).message }
	}
	if (!isKnownVersion(version)) {
		return { kind: 'error', text: t('"{action}" ran, but its reply is in a newer format that cannot be shown here.', { action }) }
	}
	if (!response.ok || readOcsFailure(body) || error) {
		const message = isRecord(data) && isText(tooltip) ? tooltip : readServerMessage(reply)
		return { kind: 'error', text: message ?? (response.ok ? t('"{action}" failed.', { action }) : replyError(reply).message) }
	}
	const view = readView(root)
	return view ? { kind: 'view', view } : { kind: 'success', text: isText(tooltip) ? tooltip : t('"{action}" is done.', { action }) }
}
