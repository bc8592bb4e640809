// eslint-disable-next-line import/no-unresolved, n/no-missing-import -- installed by the test
import { createAppConfig } from '@nextcloud/vite-config'

// There is no server to load the style sheets.
export default createAppConfig({ main: 'main.js' }, { inlineCSS: true })
