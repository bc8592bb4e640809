module.exports = {
	testEnvironment: 'jsdom',
	roots: ['<rootDir>/src', '<rootDir>/tests/unit'],
	testMatch: ['**/*.spec.js'],
	setupFilesAfterEnv: ['<rootDir>/tests/unit/setup.js'],
	moduleFileExtensions: ['js', 'ts', 'mjs', 'cjs', 'json', 'vue'],
	moduleNameMapper: {
		'\\.s?css$': '<rootDir>/tests/unit/styles.js',
		'^nextcloud-context-menu$': '<rootDir>/src/index.ts',
	},
	transform: {
		'\\.vue$': '@vue/vue2-jest',
		'\\.(m?js|ts)$': 'babel-jest',
	},
	// Some of Nextcloud's packages ship as ES modules only.
	transformIgnorePatterns: ['/node_modules/(?!(.*/)?(@nextcloud/(browser-storage|initial-state|sharing|paths)|debounce)/)'],
	restoreMocks: true,
	// Time passes only when a test says so, which makes a busy machine give the same results as an idle one.
	// It starts in the past, because Vue ignores an event that is older than its listener, and jsdom's events carry the real time.
	fakeTimers: { enableGlobally: true, now: Date.UTC(2025, 0, 15, 12), doNotFake: ['nextTick', 'queueMicrotask'] },
	// Jest would leave one core unused.
	maxWorkers: '100%',
}
