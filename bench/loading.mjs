// Three nested routes that each wait 100 ms for their data, on the real router in Node.

import '@angular/compiler';
import { provideLocationMocks } from '@angular/common/testing';
import { Component } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { platformServer, provideServerRendering } from '@angular/platform-server';
import { provideRouter, Router } from '@angular/router';
import { setTimeout } from 'node:timers/promises';
import { bindRoute, defineLoader, provideRdtRouter, RdtRouteBuilder } from 'rdt-router';
import { interleave, printTable } from './timing.mjs';

const PATHS = ['orgs/:org', 'projects/:project', 'tasks/:task'];
const component = Component({ template: '' })(class {});
const fetchData = () => setTimeout(100, 'data');

function plain([path, ...below]) {
  return path ? [{ path, component, resolve: { data: fetchData }, children: plain(below) }] : [];
}

const declared = [];
function typed([path, ...below], parent) {
  if (!path) return [];
  const builder = new RdtRouteBuilder().setPath(path);
  const route = (parent ? builder.setParent(parent) : builder).build();
  declared.push(route);
  const resolve = { data: defineLoader(route, fetchData) };
  return [bindRoute(route, { component, resolve, children: typed(below, route) })];
}

async function start(...providers) {
  const app = await createApplication(
    { providers: [provideServerRendering(), provideLocationMocks(), providers] },
    { platformRef: platformServer() },
  );
  return app.injector.get(Router);
}

const routers = {
  loaders: await start(provideRouter(typed(PATHS)), provideRdtRouter(declared)),
  'plain resolvers': await start(provideRouter(plain(PATHS))),
};
const times = await interleave(routers, async (router, round) => {
  const before = performance.now();
  await router.navigateByUrl(`/orgs/${round}/projects/${round}/tasks/${round}`);
  const { data } = router.routerState.snapshot.root.firstChild.firstChild.firstChild;
  if (data.data !== 'data') throw new Error('The page has opened without its data.');
  return performance.now() - before;
});
printTable('Opening a page, ms', { 'three nested requests of 100 ms': times });
