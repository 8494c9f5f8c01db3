/** `Books` of `sap.shop.Books`. */
export const lastPart = (name: string): string => name.slice(name.lastIndexOf('.') + 1)
