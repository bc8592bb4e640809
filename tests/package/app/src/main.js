// An app that imports and exports. Nextcloud's webpack config looks for it under this name.
// eslint-disable-next-line import/no-unresolved, n/no-missing-import -- installed by the test
import { CnMassImportDialog, readRecords, writeRecords } from 'nextcloud-context-menu'
import Vue from 'vue'

Object.assign(window, { readRecords, writeRecords })

new Vue({ render: (h) => h(CnMassImportDialog) }).$mount('#app')
