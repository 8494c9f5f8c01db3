import type { Location } from '../location.js'
import type { SecretForm } from './secret-forms.js'

/** A secret that is written into a file. */
export interface WrittenSecret {
  at: Location
  form: SecretForm
  /** The key or variable that holds it, else the function that it is passed to. */
  name: string
  /** The keys and variables around it, outermost first. */
  keys: readonly string[]
  /** The addresses that the same credentials name. */
  addresses: readonly string[]
}

export const isAddressKey = (key: string): boolean => /(?:^|_)(?:host|hostname|server|url|uri|baseurl)$/i.test(key)

/** Whether an object under this key belongs to the address beside it, as in `{ url, auth: { password } }`. */
export const sharesOuterAddress = (key: string): boolean => /^(?:auth|credentials|headers|\[.*\])$/i.test(key)
