<script setup lang="ts">
import type { CircleMarker, Map as LeafletMap } from 'leaflet';
import { onMounted, onUnmounted, ref, useTemplateRef } from 'vue';
import { request } from '../../api';
import { t } from '../../language/texts';
import { type Input, useInput } from '../page-state';
import { numberOf, type Shown, textOf } from '../shown';

const props = defineProps<{
  centre?: Shown;
  zoom?: Shown;
  type?: Shown;
  markers?: { position?: string; title?: string }[];
  input?: Input;
  offer?: number;
}>();
const selection = useInput<string | null>(props);
const container = useTemplateRef('container');
const hasTiles = ref(true);
let map: LeafletMap | undefined;

function positionOf(text: string | null | undefined): [number, number] | undefined {
  const [latitude = NaN, longitude = NaN] = (text ?? '').split(',').map((part) => Number.parseFloat(part));
  return Number.isNaN(latitude + longitude) ? undefined : [latitude, longitude];
}

onMounted(async () => {
  const [leaflet, { tiles, attribution }] = await Promise.all([
    import('leaflet'),
    request<{ tiles: string; attribution: string }>('_pages/map'),
    import('leaflet/dist/leaflet.css'),
  ]);
  if (!container.value) return;
  const view = (map = leaflet
    .map(container.value, { attributionControl: tiles !== '' })
    .setView(positionOf(textOf(props.centre)) ?? [0, 0], numberOf(props.zoom) ?? 2));
  hasTiles.value = tiles !== '';
  if (tiles) leaflet.tileLayer(tiles.replace('{type}', textOf(props.type).toLowerCase()), { attribution }).addTo(view);
  for (const { position, title } of props.markers ?? []) {
    const at = positionOf(position);
    if (at)
      leaflet
        .circleMarker(at)
        .bindTooltip(Object.assign(document.createElement('span'), { textContent: title ?? position }), {
          permanent: true,
        })
        .addTo(view);
  }

  let pin: CircleMarker | undefined;
  const pinSelection = (): void => {
    const at = positionOf(selection.value);
    pin?.remove();
    pin = at && leaflet.circleMarker(at, { color: '#b42334' }).addTo(view);
  };
  pinSelection();
  view.on('click', ({ latlng }) => {
    selection.value = `${latlng.lat.toFixed(6)}, ${latlng.wrap().lng.toFixed(6)}`;
    pinSelection();
  });
});
onUnmounted(() => map?.remove());
</script>

<template>
  <figure class="widget-map">
    <div ref="container" role="application" :aria-label="t('Map')" />
    <figcaption>
      {{ selection ? `Selected: ${selection}` : `Centre: ${textOf(centre)}`
      }}<template v-if="!hasTiles"> · No map tiles are configured.</template>
    </figcaption>
  </figure>
</template>
