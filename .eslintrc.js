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
			files: ['*.ts', '*.vue'],
			// The compiler resolves imports, and knows about types and export maps.
			rules: { 'n/no-missing-import': 'off', 'import/named': 'off', 'no-use-before-define': 'off' },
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
			files: ['tests/**'],
			env: { jest: true },
			globals: { takeWarnings: 'readonly' },
			rules: { 'vue/one-component-per-file': 'off' },
		},
	],
}
