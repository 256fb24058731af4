import type { RdtRoute } from 'rdt-router/core';

// Core keeps these out of its exports, so that they stay free to change.
export type RouteModel = RdtRoute['~model'];
export type RouteIndex = RouteModel['index'];
export type RouteDeclaration = Parameters<(typeof RdtRoute)['~declare']>[0];
