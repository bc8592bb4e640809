/** Lets chains of promises run. It uses no timer, so it also works under fake ones. */
export async function settled() {
	for (let turn = 0; turn < 50; turn++) {
		await Promise.resolve()
	}
}

/** Replaces `fetch`. Each request waits in the returned list until the test answers it. */
export function fakeServer() {
	const requests = []
	globalThis.fetch = (url, init) => new Promise((resolve, reject) => {
		const send = (text, status = 200) => {
			resolve({ status, ok: status >= 200 && status < 300, text: async () => text })
			return settled()
		}
		requests.push({
			...init,
			url,
			send,
			json: (body, status) => send(JSON.stringify(body), status),
			drop(error = new TypeError('Failed to fetch')) {
				reject(error)
				return settled()
			},
		})
	})
	return requests
}

/** What a promise resolves or rejects with, so that a rejection can wait for its assertion. */
export const outcomeOf = (promise) => promise.catch((error) => error)

export const ocs = (data, meta = { status: 'ok', statuscode: 200, message: 'OK' }) => ({ ocs: { meta, data } })

export const LOGIN_PAGE = '\n<!DOCTYPE html>\n<html><body><h1>Log in</h1></body></html>'
