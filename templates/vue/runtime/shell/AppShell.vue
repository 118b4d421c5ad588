<script setup lang="ts">
import { ref, useTemplateRef, watch } from 'vue';
import { RouterLink, RouterView, useRoute } from 'vue-router';
import { needsLogin } from '../api';
import { catalogue } from '../catalogue';
import { startLanguage } from '../language/choice';
import { language, t } from '../language/texts';
import MessageHost from '../messages/MessageHost.vue';
import { session } from '../session';
import { resumeSession } from './login';
import LoginPage from './LoginPage.vue';
import SideMenu from './SideMenu.vue';
import StateNotice from './StateNotice.vue';

const { title } = catalogue.application;
const route = useRoute();
const main = useTemplateRef('main');
const isMenuOpen = ref(false);
const failure = ref('');
const languageStart = startLanguage();
const isSpoken = ref(false);

async function start(): Promise<void> {
  failure.value = '';
  await languageStart;
  isSpoken.value = true;
  failure.value = await resumeSession();
}

watch(
  () => route.path,
  () => {
    isMenuOpen.value = false;
    main.value?.focus();
  },
);
void start();
</script>

<template>
  <LoginPage v-if="needsLogin" />
  <!-- When a session ends, the page stays behind the login, with its unsaved edits. -->
  <div
    v-if="session.user"
    v-show="!needsLogin"
    :key="session.user.name"
    class="shell"
    :class="{ 'menu-open': isMenuOpen }"
  >
    <button type="button" class="btn btn-primary visually-hidden-focusable skip-link" @click="main?.focus()">
      {{ t('Skip to the page') }}
    </button>
    <div class="brand">
      <RouterLink to="/">
        <span class="brand-mark" aria-hidden="true">{{ title.charAt(0) }}</span>
        <span class="text-truncate">{{ title }}</span>
      </RouterLink>
      <button
        type="button"
        class="btn btn-icon menu-toggle"
        :aria-label="t('Menu')"
        :aria-expanded="isMenuOpen"
        @click="isMenuOpen = !isMenuOpen"
      >
        <span class="icon icon-menu" />
      </button>
    </div>
    <SideMenu />
    <main ref="main" tabindex="-1"><RouterView :key="language()" /></main>
  </div>
  <template v-else-if="!needsLogin && isSpoken">
    <StateNotice v-if="failure" kind="error" :title="t('The application could not be started')" :text="failure">
      <button type="button" class="btn btn-default" @click="start">{{ t('Try again') }}</button>
    </StateNotice>
    <StateNotice v-else kind="loading" :title="t('Loading…')" />
  </template>
  <MessageHost />
</template>
