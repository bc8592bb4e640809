import '@nextcloud/dialogs/style.css'
import { registerTranslations } from 'nextcloud-context-menu'
import Vue from 'vue'
import FilesPage from './components/FilesPage.vue'
import { registerPageTranslations } from './registerPageTranslations'

/** Other apps' scripts, which may come after this one, name the WebDAV properties that their actions need. */
const scriptsHaveRun = new Promise((resolve) => document.addEventListener('DOMContentLoaded', resolve))

registerTranslations()
Promise.all([registerPageTranslations(), scriptsHaveRun]).then(() => new Vue({ render: (h) => h(FilesPage) }).$mount('#context-menu-app'))
