export default { base: './', build: { outDir: 'dist-vite-transfer', assetsDir: '', minify: false, rollupOptions: { input: 'src/main.js', output: { entryFileNames: 'main.js' } } } }
