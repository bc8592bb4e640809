export { default as Loader } from './parts/LazyLoader.vue'

export const loadModule = () => import('./parts/answer')
export const loadPackage = () => import('@mdi/js')
