/** The script is at app/assets/ under the service's root, wherever a proxy has put that. */
export const SERVICE_URL = import.meta.url.replace(/app\/assets\/[^/]*$/, '');

export const APP_URL = `${SERVICE_URL}app`;
export const APP_PATH = new URL(APP_URL).pathname;
/** The list of tournaments, as the router takes it from inside one. */
export const HOME = `~${APP_PATH}/`;
export const API_URL = `${SERVICE_URL}graphql`;
