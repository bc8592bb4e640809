// What changing one field needs of the form. It is loaded apart, so that a page without cell actions does not pay for it.
export { default as FieldEditor } from '../../form/FieldEditor.vue'
export { changeableFields, findFaults } from '../../form/oneField'
