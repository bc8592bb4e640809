import { parseJson } from '../records/json'
import { buildHeaders } from './buildHeaders'

export interface Reply {
	response: Response
	/** What the body turned out to be. `Content-Type` cannot tell: PHP calls even an empty body HTML. */
	format: 'json' | 'empty' | 'markup' | 'text'
	/** Parsed where it is JSON, else the text. */
	body: unknown
}

export interface RequestExtras {
	/** Further headers. */
	headers?: Record<string, string>
	signal?: AbortSignal
}

function readBody(text: string): Omit<Reply, 'response'> {
	const trimmed = text.trim()
	if (trimmed === '') {
		return { format: 'empty', body: null }
	}
	try {
		return { format: 'json', body: parseJson(trimmed) }
	} catch {
		return { format: trimmed.startsWith('<') ? 'markup' : 'text', body: trimmed }
	}
}

/** The `fetch` mock in an app's tests often has nothing but `ok` and `json`. */
async function readText(response: Partial<Response>): Promise<string> {
	if (response.text) {
		return response.text()
	}
	try {
		return JSON.stringify(await response.json?.()) ?? ''
	} catch {
		// As the real `json` does for an empty body.
		return ''
	}
}

/** Asks this server as the user, and reads the reply whatever its status. It throws only what `fetch` throws. */
export async function fetchReply(url: string, method = 'GET', json?: string, { headers, signal }: RequestExtras = {}): Promise<Reply> {
	const response = await fetch(url, {
		method,
		// Without Accept, OCS answers in XML.
		headers: { ...buildHeaders(json === undefined ? null : undefined), Accept: 'application/json', ...headers },
		body: json,
		...signal && { signal },
		// A redirect must not take the token to another origin.
		mode: 'same-origin',
	})
	return { response, ...readBody(await readText(response)) }
}
