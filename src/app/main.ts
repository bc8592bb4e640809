import './webpackRuntime'
import '@nextcloud/dialogs/style.css'
import { registerTranslations } from 'nextcloud-context-menu'
import Vue from 'vue'
import FilesPage from './components/FilesPage.vue'
import { registerPageTranslations } from './registerPageTranslations'

registerTranslations()
registerPageTranslations().then(() => new Vue({ render: (h) => h(FilesPage) }).$mount('#context-menu-app'))
