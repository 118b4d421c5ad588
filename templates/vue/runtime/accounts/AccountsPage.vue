<script setup lang="ts">
import { computed, ref } from 'vue';
import { request } from '../api';
import { session } from '../session';
import PageHeader from '../shell/PageHeader.vue';
import StateNotice from '../shell/StateNotice.vue';
import type { Account, Listing } from './account';
import AccountForm from './AccountForm.vue';

const NEW: Account = { name: '', roles: [], disabled: false, managesAccounts: false, isNew: true };

const listing = ref<Listing>();
const edited = ref<Account>();
const search = ref('');
const failure = ref('');
const shown = computed(() =>
  listing.value?.accounts.filter(({ name, roles }) =>
    [name, ...roles].join(' ').toLowerCase().includes(search.value.toLowerCase()),
  ),
);

async function close(changed?: Listing): Promise<void> {
  listing.value = changed ?? listing.value;
  edited.value = undefined;
  if (changed) await session.refresh();
}

request<Listing>('security/accounts').then(
  (loaded) => (listing.value = loaded),
  (error: Error) => (failure.value = error.message),
);
</script>

<template>
  <PageHeader :title="!edited ? 'Accounts' : edited.isNew ? 'New account' : edited.name">
    <div v-if="listing && !edited" class="d-flex gap-2 ms-auto">
      <input
        v-model="search"
        type="search"
        class="form-control"
        placeholder="Find an account"
        aria-label="Find an account"
      />
      <button type="button" class="btn btn-primary text-nowrap" @click="edited = NEW">New account</button>
    </div>
  </PageHeader>
  <StateNotice v-if="failure" kind="locked" title="The accounts cannot be shown" :text="failure" />
  <StateNotice v-else-if="!listing" kind="loading" title="Loading…" />
  <AccountForm
    v-else-if="edited"
    :account="edited"
    :roles="[...new Set([...listing.roles, ...edited.roles])]"
    @close="close"
  />
  <div v-else class="panel table-scroll">
    <table class="table data-table" aria-label="Accounts">
      <thead>
        <tr>
          <th>User name</th>
          <th>Roles</th>
          <th>Status</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="account in shown" :key="account.name">
          <td>
            <a href="#" @click.prevent="edited = account">{{ account.name }}</a>
          </td>
          <td>{{ account.roles.join(', ') }}</td>
          <td>{{ account.disabled ? 'Disabled' : account.managesAccounts ? 'Manages accounts' : 'Active' }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>
