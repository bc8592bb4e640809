// The files that run, as text. The first of each page is shown first.
import clientsText from '../clients/clients.ts?raw'
import clientSchemaText from '../clients/clientSchema.ts?raw'
import clientsPage from '../clients/ClientsPage.vue?raw'
import colourPanel from '../menu/ColourPanel.vue?raw'
import documents from '../menu/documents.ts?raw'
import menuExamples from '../menu/MenuExamples.vue?raw'
import notesPage from '../notes/NotesPage.vue?raw'
import demoFiles from '../sources/DemoFiles.vue?raw'
import demoNote from '../sources/DemoNote.vue?raw'
import otherApps from '../sources/otherApps.ts?raw'
import storeActionsText from '../store/storeActions.ts?raw'
import storePage from '../store/StorePage.vue?raw'
import useClientStoreText from '../store/useClientStore.ts?raw'

/** By the page's hash, and then by the path in `demo`. */
export const FILES: Record<string, Record<string, string>> = {
	'#clients': { 'clients/ClientsPage.vue': clientsPage, 'clients/clients.ts': clientsText, 'clients/clientSchema.ts': clientSchemaText },
	'#notes': { 'notes/NotesPage.vue': notesPage },
	'#store': { 'store/StorePage.vue': storePage, 'store/useClientStore.ts': useClientStoreText, 'store/storeActions.ts': storeActionsText },
	'#menu': { 'menu/MenuExamples.vue': menuExamples, 'menu/documents.ts': documents, 'menu/ColourPanel.vue': colourPanel },
	'#sources': { 'sources/DemoFiles.vue': demoFiles, 'sources/DemoNote.vue': demoNote, 'sources/otherApps.ts': otherApps },
}
