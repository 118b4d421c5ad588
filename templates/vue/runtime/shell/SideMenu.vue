<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { RouterLink, useRoute, useRouter } from 'vue-router';
import { needsLogin } from '../api';
import { catalogue } from '../catalogue';
import LanguageSwitch from '../language/LanguageSwitch.vue';
import { t } from '../language/texts';
import { trailIn } from '../navigation';
import { session } from '../session';
import { logOut } from './login';
import { isUnfolded } from './menu';

const [route, router] = [useRoute(), useRouter()];
const search = ref('');
const groups = computed(() => catalogue.menu(search.value));

/** A stored record counts to the page that it was opened from, and never to the entry that creates one. */
const current = computed(() => {
  const listed = catalogue.menu().flatMap(({ pages }) => pages);
  const { page } = route.params;
  const way = [
    route.query.key ? '' : page,
    ...trailIn(route.query.trail)
      .map(({ path }) => path.slice(1))
      .reverse(),
  ];
  return (
    way.find((step) => listed.some(({ name }) => name === step)) ??
    listed.find(({ leadsTo }) => page && leadsTo === page)?.name
  );
});

function openFirst(): void {
  const first = groups.value[0]?.pages[0];
  if (first && search.value) void router.push(`/${first.name}`);
}

watch(
  () => route.path,
  () => (search.value = ''),
);

async function leave(): Promise<void> {
  if (await logOut()) await router.push('/');
}
</script>

<template>
  <aside class="sidebar">
    <input
      v-model="search"
      type="search"
      class="form-control form-control-sm menu-search"
      :placeholder="t('Find a page')"
      :aria-label="t('Find a page')"
      @keydown.enter="openFirst"
    />
    <nav class="menu" :aria-label="t('Menu')">
      <component
        :is="group.title ? 'details' : 'div'"
        v-for="group in groups"
        :key="group.title"
        :open="isUnfolded(group, groups, search, current) || undefined"
      >
        <summary v-if="group.title">{{ group.title }}</summary>
        <RouterLink
          v-for="page in group.pages"
          :key="page.name"
          :to="`/${page.name}`"
          :aria-current="page.name === current ? 'page' : undefined"
          >{{ page.title }}</RouterLink
        >
      </component>
      <p v-if="search && groups.length === 0" class="menu-note" role="status">{{ t('No page matches.') }}</p>
    </nav>
    <nav v-if="session.user?.hasAccount" class="menu account-menu" :aria-label="t('Account')">
      <RouterLink v-if="session.user.managesAccounts" to="/_accounts">{{ t('Accounts') }}</RouterLink>
      <RouterLink to="/_password">{{ t('Change password') }}</RouterLink>
      <RouterLink to="/_tokens">{{ t('API tokens') }}</RouterLink>
    </nav>
    <LanguageSwitch />
    <div class="account">
      <span class="icon icon-user" />
      <span class="text-truncate me-auto">{{ session.user?.name }}</span>
      <button v-if="session.user?.name" type="button" class="btn btn-sm" @click="leave">{{ t('Log out') }}</button>
      <button v-else type="button" class="btn btn-sm" @click="needsLogin = true">{{ t('Log in') }}</button>
    </div>
  </aside>
</template>
