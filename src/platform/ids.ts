const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;
const NO_ROW = '00000000-0000-0000-0000-000000000000';

export const isId = (text: string): boolean => UUID.test(text);

/** A caller's id, safe to look up. A malformed one matches no row, where PostgreSQL would raise an error. */
export const asId = (text: string): string => (isId(text) ? text : NO_ROW);
