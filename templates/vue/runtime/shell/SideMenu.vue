<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { RouterLink, useRoute, useRouter } from 'vue-router';
import { needsLogin } from '../api';
import { catalogue } from '../catalogue';
import { session } from '../session';
import { logOut } from './login';
import { isUnfolded } from './menu';

const [route, router] = [useRoute(), useRouter()];
const search = ref('');
const groups = computed(() => catalogue.menu(search.value));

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
      placeholder="Find a page"
      aria-label="Find a page"
      @keydown.enter="openFirst"
    />
    <nav class="menu" aria-label="Menu">
      <component
        :is="group.title ? 'details' : 'div'"
        v-for="group in groups"
        :key="group.title"
        :open="isUnfolded(group, groups, search, route.params.page) || undefined"
      >
        <summary v-if="group.title">{{ group.title }}</summary>
        <RouterLink v-for="page in group.pages" :key="page.name" :to="`/${page.name}`">{{ page.title }}</RouterLink>
      </component>
      <p v-if="search && groups.length === 0" class="menu-note" role="status">No page matches.</p>
    </nav>
    <nav v-if="session.user?.hasAccount" class="menu account-menu" aria-label="Account">
      <RouterLink v-if="session.user.managesAccounts" to="/_accounts">Accounts</RouterLink>
      <RouterLink to="/_password">Change password</RouterLink>
      <RouterLink to="/_tokens">API tokens</RouterLink>
    </nav>
    <div class="account">
      <span class="icon icon-user" />
      <span class="text-truncate me-auto">{{ session.user?.name }}</span>
      <button v-if="session.user?.name" type="button" class="btn btn-sm" @click="leave">Log out</button>
      <button v-else type="button" class="btn btn-sm" @click="needsLogin = true">Log in</button>
    </div>
  </aside>
</template>
