const { Account } = require('./Account.js')
const { readTarget } = require('./readTarget.js')

/** Says once what is missing, where every test would otherwise fail on its own. */
module.exports = async () => {
	const { root, user } = readTarget()
	const { status, data } = await new Account(root, user).ocs('GET', 'cloud/capabilities').catch((cause) => {
		throw new Error(`No Nextcloud answers at ${root}.`, { cause })
	})
	if (status !== 200) {
		throw new Error(`${root} answered ${user.name} with ${status}.`)
	}
	if (!data.capabilities.client_integration?.context_menu_test) {
		throw new Error('Copy tests/server/context_menu_test into the server\'s apps folder and enable it.')
	}
	process.stdout.write(`Nextcloud ${data.version.string} at ${root}\n`)
}
