// eslint-disable-next-line import/no-unresolved, n/no-missing-import -- installed by the test
import vue from '@vitejs/plugin-vue2'

export default { plugins: [vue()], build: { outDir: 'dist-vite', assetsDir: '', minify: false } }
