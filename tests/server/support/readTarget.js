const VARIABLES = ['NEXTCLOUD_URL', 'NEXTCLOUD_USER', 'NEXTCLOUD_PASSWORD']

/** The server and the accounts that the environment names. There are no defaults: these tests change a server's settings. */
function readTarget() {
	const { env } = process
	const missing = VARIABLES.filter((name) => !env[name])
	if (missing.length > 0) {
		throw new Error(`Set ${missing.join(', ')}. See "Server tests" in docs/app.md.`)
	}
	return {
		root: env.NEXTCLOUD_URL.replace(/(\/index\.php)?\/*$/, ''),
		user: { name: env.NEXTCLOUD_USER, password: env.NEXTCLOUD_PASSWORD },
		admin: env.NEXTCLOUD_ADMIN_USER ? { name: env.NEXTCLOUD_ADMIN_USER, password: env.NEXTCLOUD_ADMIN_PASSWORD } : null,
	}
}

module.exports = { readTarget }
