export { toServerRoute, type RdtServerRouteOptions } from './server-route';
export { createSitemap, type RdtSitemapEntry } from './sitemap';
