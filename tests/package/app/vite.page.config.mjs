import base from './vite.config.mjs'

const rollupOptions = { input: 'Page.vue', preserveEntrySignatures: 'strict' }

export default { ...base, build: { ...base.build, outDir: 'dist-vite-page', rollupOptions } }
