/** What each folder under `src` may import, beside itself. */
const BASE = ['records', 'nextcloud', 'l10n']
const MAY_IMPORT = {
	app: ['index.ts', 'nextcloud/isComposing.ts', 'nextcloud/runEach.ts'],
	page: ['transfer', 'dialogs', 'form', 'table', 'menu', 'collection', 'actions/toasts', ...BASE],
	transfer: ['dialogs', 'form', 'collection', ...BASE],
	form: ['dialogs', 'collection', ...BASE],
	dialogs: BASE,
	table: ['menu', ...BASE],
	actions: ['menu', 'nextcloud', 'l10n'],
	menu: ['nextcloud', 'l10n'],
	store: ['collection', ...BASE],
	collection: BASE,
	nextcloud: ['records', 'l10n'],
	records: [],
	l10n: [],
}

const zones = Object.entries(MAY_IMPORT).map(([folder, allowed]) => ({
	target: `./src/${folder}`,
	from: './src',
	except: [folder, ...allowed].map((name) => `./${name}`),
	message: `src/${folder} may import ${allowed.join(', ') || 'no other folder'}. See docs/architecture.md.`,
}))

module.exports = {
	root: true,
	extends: ['@nextcloud/eslint-config/typescript'],
	ignorePatterns: ['/dist/', '/js/', '/vendor/', '/.build/', '/l10n/'],
	parserOptions: { ecmaVersion: 'latest' },
	rules: {
		// Types name the parameters; a comment is for what they cannot say.
		'jsdoc/require-jsdoc': 'off',
		'jsdoc/require-param': 'off',
		'jsdoc/require-returns': 'off',
	},
	overrides: [
		{
			files: ['src/**'],
			settings: { 'import/resolver': { node: { extensions: ['.ts', '.vue', '.json'] } } },
			rules: {
				'import/no-restricted-paths': ['error', { basePath: __dirname, zones }],
				// A line does one thing.
				'no-multi-assign': 'error',
				'no-nested-ternary': 'error',
				'no-return-assign': ['error', 'always'],
			},
		},
		{
			files: ['src/*/**'],
			excludedFiles: ['src/app/**'],
			rules: { 'no-restricted-imports': ['error', 'nextcloud-context-menu'] },
		},
		{
			files: ['src/collection/**', 'src/records/**', 'src/table/model/**'],
			rules: { 'no-restricted-imports': ['error', 'nextcloud-context-menu', ...['vue', 'pinia'].map((name) => ({ name, message: 'This folder is plain logic.' }))] },
		},
		{
			files: ['src/menu/entries/**', 'src/menu/dom/**'],
			excludedFiles: ['types.ts'],
			rules: { 'no-restricted-imports': ['error', 'nextcloud-context-menu', { name: 'vue', message: 'This folder knows no Vue.' }] },
		},
		{
			files: ['*.ts', '*.vue'],
			// The compiler resolves imports, and knows about types and export maps.
			rules: { 'n/no-missing-import': 'off', 'import/default': 'off', 'import/named': 'off', 'import/namespace': 'off', 'no-use-before-define': 'off' },
		},
		{
			files: ['demo/**', 'scripts/**', 'tests/**', 'src/app/**', '*.config.js'],
			rules: { 'n/no-unpublished-import': 'off', 'n/no-unpublished-require': 'off' },
		},
		{
			files: ['scripts/**', 'demo/start.mjs', 'tests/bench/**'],
			rules: { 'no-console': 'off' },
		},
		{
			// These apps import the package as it is once it has been built.
			files: ['tests/package/**'],
			rules: { 'import/no-unresolved': ['error', { ignore: ['^nextcloud-context-menu'] }] },
		},
		{
			files: ['tests/**'],
			env: { jest: true },
			globals: { takeWarnings: 'readonly' },
			rules: { 'vue/one-component-per-file': 'off' },
		},
	],
}
