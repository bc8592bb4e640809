const encodePath = (path) => path.split('/').map(encodeURIComponent).join('/')

/** An account's side of the server's APIs. Tests prepare and check through it, apart from the browser's session. */
class Account {

	constructor(root, { name, password }) {
		Object.assign(this, { root, name, password })
	}

	request(address, { headers, ...options } = {}) {
		const authorization = `Basic ${Buffer.from(`${this.name}:${this.password}`).toString('base64')}`
		return fetch(`${this.root}${address}`, { ...options, headers: { authorization, ...headers } })
	}

	async ocs(method, route, data) {
		const response = await this.request(`/ocs/v2.php/${route}`, {
			method,
			headers: { 'OCS-APIRequest': 'true', Accept: 'application/json', 'Content-Type': 'application/json' },
			body: data && JSON.stringify(data),
		})
		return { status: response.status, data: (await response.json()).ocs?.data }
	}

	async dav(method, path, options) {
		const response = await this.request(`/remote.php/dav/files/${encodePath(`${this.name}${path}`)}`, { method, ...options })
		return { status: response.status, text: await response.text() }
	}

	/** Creates a folder and, in order, what is named in it. A name that ends in a slash is a folder; a file holds its name. */
	async create(folder, names = []) {
		for (const name of ['', ...names]) {
			const isFolder = name === '' || name.endsWith('/')
			const { status, text } = await this.dav(isFolder ? 'MKCOL' : 'PUT', `${folder}/${name}`, isFolder ? {} : { body: name })
			if (status !== 201) {
				throw new Error(`Could not create ${folder}/${name}: ${status} ${text}`)
			}
		}
	}

	async property(path, name) {
		const body = `<d:propfind xmlns:d="DAV:" xmlns:oc="http://owncloud.org/ns"><d:prop><oc:${name}/></d:prop></d:propfind>`
		const { text } = await this.dav('PROPFIND', path, { body, headers: { Depth: '0' } })
		return text.match(`<oc:${name}>(.*?)<`)?.[1]
	}

	setPreference(configValue, key = 'right_click') {
		return this.ocs('POST', `apps/provisioning_api/api/v1/config/users/context_menu/${key}`, { configValue })
	}

	/** The request that the admin form sends. */
	setAdminSetting(fieldId, value) {
		return this.ocs('POST', 'settings/api/declarative/value', { app: 'context_menu', formId: 'admin', fieldId, value })
	}

	/** Gives a browser context a session. Resolves to the start of the server's page addresses, with `index.php` if it uses that. */
	async logIn(context) {
		const form = await context.request.get(`${this.root}/`)
		const [, requesttoken] = (await form.text()).match(/data-requesttoken="(.*?)"/)
		const address = form.url().split('?')[0]
		const reply = await context.request.post(address, {
			form: { user: this.name, password: this.password, requesttoken },
			headers: { Origin: new URL(this.root).origin },
			maxRedirects: 0,
		})
		if (reply.headers().location?.includes('/login') ?? true) {
			throw new Error(`${this.name} could not log in at ${address}.`)
		}
		return address.replace(/\/login$/, '')
	}

}

module.exports = { Account }
