import { h } from 'vue';
import type { ComponentDefinition } from '../framework';
import DashboardPage from './DashboardPage.vue';
import type { DashboardDefinition } from './definitions';

export function defineDashboard(dashboard: DashboardDefinition): ComponentDefinition {
  return { kind: 'component', component: { inheritAttrs: false, render: () => h(DashboardPage, { dashboard }) } };
}
