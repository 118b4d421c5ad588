import { h } from 'vue';
import type { ComponentDefinition } from '../framework';
import { translated } from '../language/model-texts';
import DashboardPage from './DashboardPage.vue';
import type { DashboardDefinition } from './definitions';

export function defineDashboard(dashboard: DashboardDefinition): ComponentDefinition {
  translated(dashboard);
  return { kind: 'component', component: { inheritAttrs: false, render: () => h(DashboardPage, { dashboard }) } };
}
