import('./action.mjs')
