// eslint-disable-next-line import/no-unresolved, n/no-missing-import -- only the test's app has it
import { createAppConfig } from '@nextcloud/vite-config'

export default createAppConfig({ main: 'src/main.ts' }, { createEmptyCSSEntryPoints: true, thirdPartyLicense: false, minify: false })
