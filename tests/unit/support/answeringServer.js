/**
 * Replaces `fetch` with a server that answers at once. `answer` gets `{ method, path, query, body, text, headers }`,
 * and returns the reply's body, or `reply(status, body, headers)`. The returned list has every request.
 */
export function answeringServer(answer) {
	const requests = []
	window._oc_webroot = ''
	globalThis.fetch = async (address, { method = 'GET', body: text, headers } = {}) => {
		const url = new URL(address, location.href)
		const path = url.pathname.replace('/index.php', '')
		const request = { method, path, query: url.searchParams, text, body: text && JSON.parse(text), headers }
		requests.push({ ...request, line: `${method} ${path}${decodeURIComponent(url.search)}` })
		const given = await answer(request)
		const { status, body, fields } = given?.isReply ? given : reply(200, given ?? null)
		const sent = typeof body === 'string' ? body : JSON.stringify(body) ?? ''
		return { status, ok: status < 300, text: async () => sent, json: async () => JSON.parse(sent), headers: { get: (name) => fields[name] ?? null } }
	}
	return requests
}

/** A body that is text is sent as it is. */
export const reply = (status, body, fields = {}) => ({ isReply: true, status, body, fields })
