import { t } from './l10n'

export type FailureKind =
	| 'taken' | 'forbiddenName' | 'locked' | 'gone' | 'denied'
	| 'loginExpired' | 'maintenance' | 'unreachable' | 'other'

const MESSAGES: Record<FailureKind, () => string> = {
	taken: () => t('A file or folder with this name already exists.'),
	forbiddenName: () => t('The server does not allow this name.'),
	locked: () => t('The file is locked. Try again when it is no longer in use.'),
	gone: () => t('The file no longer exists here. It was moved or deleted.'),
	denied: () => t('You do not have permission to do this.'),
	loginExpired: () => t('Your login has expired. Log in again in another tab, then try again.'),
	maintenance: () => t('The server is in maintenance mode. Try again later.'),
	unreachable: () => t('The server could not be reached. Check your connection.'),
	other: () => t('The server could not complete the request.'),
}

const KIND_BY_STATUS: Partial<Record<number, FailureKind>> = {
	401: 'loginExpired',
	403: 'denied',
	404: 'gone',
	// The folder around the file is gone.
	409: 'gone',
	412: 'taken',
	423: 'locked',
}

/** These exceptions arrive as a bare 400 or 500. */
const KIND_BY_EXCEPTION: [RegExp, FailureKind][] = [
	[/InvalidPath|ForbiddenException/, 'forbiddenName'],
	[/Locked/, 'locked'],
]

/** Why a request failed, with a message for the user. */
export class RequestFailure extends Error {

	readonly kind: FailureKind

	constructor(kind: FailureKind, detail = '') {
		super(`${MESSAGES[kind]()} ${detail}`.trim())
		this.kind = kind
	}

	static fromStatus(status: number): RequestFailure {
		return new RequestFailure(KIND_BY_STATUS[status] ?? 'other')
	}

	static async fromResponse(response: Response): Promise<RequestFailure> {
		const { exception, message } = readDavError(await response.text().catch(() => ''))
		// A storage that is down gives 503 too.
		if (response.status === 503 && (response.headers.has('X-Nextcloud-Maintenance-Mode') || /maintenance mode/i.test(message))) {
			return new RequestFailure('maintenance')
		}
		const kind = KIND_BY_STATUS[response.status] ?? KIND_BY_EXCEPTION.find(([pattern]) => pattern.test(exception))?.[1] ?? 'other'
		// These carry a reason that the server wrote for users, and that ours cannot give.
		return new RequestFailure(kind, kind === 'other' || exception.endsWith('InvalidPath') ? message : '')
	}

}

function readDavError(body: string): { exception: string, message: string } {
	const xml = new DOMParser().parseFromString(body, 'application/xml')
	const read = (name: string) => xml.getElementsByTagNameNS('http://sabredav.org/ns', name)[0]?.textContent ?? ''
	return { exception: read('exception'), message: read('message') }
}
