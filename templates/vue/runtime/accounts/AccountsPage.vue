<script setup lang="ts">
import { reactive } from 'vue';
import { t } from '../language/texts';
import PageHeader from '../shell/PageHeader.vue';
import StateNotice from '../shell/StateNotice.vue';
import { AccountsState } from './account';
import AccountForm from './AccountForm.vue';

const state = reactive(new AccountsState()) as AccountsState;
void state.load();
</script>

<template>
  <PageHeader :title="state.title">
    <div v-if="state.listing && !state.edited" class="d-flex gap-2 ms-auto">
      <input
        v-model="state.search"
        type="search"
        class="form-control"
        :placeholder="t('Find an account')"
        :aria-label="t('Find an account')"
      />
      <button type="button" class="btn btn-primary text-nowrap" @click="state.edit()">{{ t('New account') }}</button>
    </div>
  </PageHeader>
  <AccountForm v-if="state.edited" :state="state" :account="state.edited" />
  <StateNotice
    v-else-if="state.failure"
    kind="locked"
    :title="t('The accounts cannot be shown')"
    :text="state.failure"
  />
  <StateNotice v-else-if="!state.listing" kind="loading" :title="t('Loading…')" />
  <div v-else class="panel table-scroll">
    <table class="table data-table" :aria-label="t('Accounts')">
      <thead>
        <tr>
          <th>{{ t('User name') }}</th>
          <th>{{ t('Roles') }}</th>
          <th>{{ t('Status') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="account in state.shown" :key="account.name">
          <td>
            <a href="#" @click.prevent="state.edit(account)">{{ account.name }}</a>
          </td>
          <td>{{ account.roles.join(', ') }}</td>
          <td>{{ state.statusOf(account) }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>
