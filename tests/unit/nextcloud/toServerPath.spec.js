import { toServerPath } from '../../../src/nextcloud/toServerPath.ts'

describe('toServerPath', () => {
	it.each([
		['', false, '/apps/a?x=%2F#y', '/index.php/apps/a?x=%2F#y'],
		[undefined, false, '/apps/a', '/index.php/apps/a'],
		[undefined, false, '/ocs/v2.php/a', '/ocs/v2.php/a'],
		['', true, 'apps/a', '/apps/a'],
		['', true, '/index.php/apps/a', '/index.php/apps/a'],
		['', false, 'http://localhost/apps/a', '/index.php/apps/a'],
		['/cloud', false, '/apps/a', '/cloud/index.php/apps/a'],
		['/cloud', false, '/cloud/apps/a', '/cloud/index.php/apps/a'],
		['/cloud', false, '/cloud/index.php/f/1', '/cloud/index.php/f/1'],
		['/cloud', false, '/ocs/v2.php/apps/a', '/cloud/ocs/v2.php/apps/a'],
		['/cloud', false, '/cloud/ocs/v2.php/apps/a', '/cloud/ocs/v2.php/apps/a'],
		['/cloud', true, '/cloudy/a', '/cloud/cloudy/a'],
		['/apps', true, '/apps/a', '/apps/apps/a'],
		['/apps', true, '/apps/apps/a', '/apps/apps/a'],
	])('under the web root %p, pretty addresses %p, completes %s to %s', (root, modRewriteWorking, address, path) => {
		Object.assign(window, { _oc_webroot: root, OC: { config: { modRewriteWorking } } })
		expect(toServerPath(address)).toBe(path)
	})

	it.each([
		'https://other.example/a', '//other.example/a', '/\\other.example', '\\\\other.example', '/\t/other.example', ' //other.example',
		'/.//other.example', 'http://localhost@other.example', 'http://localhost:81/a', 'https://localhost/a', 'blob:http://localhost/a', 'javascript:void 0', 'http://',
	])('refuses %j', (address) => {
		Object.assign(window, { _oc_webroot: '', OC: { config: { modRewriteWorking: true } } })
		expect(toServerPath(address)).toBeNull()
	})
})
