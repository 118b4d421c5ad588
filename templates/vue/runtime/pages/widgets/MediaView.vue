<script setup lang="ts">
import { computed } from 'vue';
import { safeUrl } from '../../expressions/support';
import { t } from '../../language/texts';
import { numberOf, type Shown, textOf } from '../shown';

const props = defineProps<{ url?: Shown; width?: Shown; height?: Shown }>();
const TAGS: [RegExp, string][] = [
  [/\.(png|jpe?g|gif|svg|webp)$/i, 'img'],
  [/\.(mp4|webm|ogv|mov)$/i, 'video'],
  [/\.(mp3|ogg|wav|m4a)$/i, 'audio'],
];
// YouTube's old addresses were for Flash.
const source = computed(
  () =>
    textOf(props.url) &&
    safeUrl(
      textOf(props.url).replace(/^https?:\/\/(www\.)?youtube\.com\/(v\/|watch\?v=)/, 'https://www.youtube.com/embed/'),
    ),
);
const tag = computed(
  () => TAGS.find(([extension]) => extension.test(textOf(props.url).replace(/[?#].*/, '')))?.[1] ?? 'iframe',
);
const extras = computed(
  () =>
    ({
      iframe: { title: t('Media'), sandbox: 'allow-scripts allow-same-origin allow-presentation' },
      img: { alt: '' },
    })[tag.value] ?? { controls: true },
);
</script>

<template>
  <component
    :is="tag"
    v-if="source"
    v-bind="extras"
    class="widget-media"
    :src="source"
    :width="numberOf(width)"
    :height="numberOf(height)"
  />
</template>
