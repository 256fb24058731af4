import { RdtRouteBuilder } from 'rdt-router';

export const SHOP = new RdtRouteBuilder()
  .setPath('shop/:lang')
  .setParam('lang', ['en', 'de'], { sticky: true, default: 'en' })
  .build();
export const ITEM = new RdtRouteBuilder().setParent(SHOP).setPath('items/{id:integer}').build();
export const OFFER = new RdtRouteBuilder().setParent(SHOP).setPath('offers/{id:integer}').build();
export const SALE = new RdtRouteBuilder().setParent(SHOP).setPath('offers/{day:date}').build();
export const OLD_ITEM = new RdtRouteBuilder().setParent(SHOP).setPath('old/:id').build();
export const NO_SUCH_PAGE = new RdtRouteBuilder().setParent(SHOP).setPath('**').build();
