import type { InjectionKey, Ref } from 'vue'
import type { FormNode } from '../model/types'
import type { Say } from '../texts'
import type { PlacedConflict } from '../useObjections'

/** What every field needs of its form. */
export interface FormContext {
	say: Say
	errorOf: (node: FormNode) => string | undefined
	conflicts: Ref<PlacedConflict[]>
	resolve: (conflict: PlacedConflict, useTheirs: boolean) => void
}

export const FORM: InjectionKey<FormContext> = /* @__PURE__ */ Symbol('form')

/** What ties a control to its label and messages. */
export type ControlAttributes = Record<string, string | undefined>
