<script setup lang="ts">
import { reactive, useTemplateRef, watch } from 'vue';
import { t } from '../language/texts';
import PageHeader from '../shell/PageHeader.vue';
import StateNotice from '../shell/StateNotice.vue';
import { TokensState } from './tokens';

const state = reactive(new TokensState()) as TokensState;
void state.load();

const name = useTemplateRef('name');
watch(name, () => name.value?.focus());
</script>

<template>
  <PageHeader :title="state.draft ? t('New token') : t('API tokens')">
    <button v-if="state.tokens && !state.draft" type="button" class="btn btn-primary ms-auto" @click="state.begin()">
      {{ t('New token') }}
    </button>
  </PageHeader>
  <div v-if="state.failure" class="alert alert-danger py-2" role="alert">{{ state.failure }}</div>
  <div v-if="state.issued" class="alert alert-success" role="status">
    {{ t('Copy the token now, since it is not shown again. A script sends it as') }}
    <code>Authorization: Bearer …</code>
    <code class="d-block mt-2 fs-6 text-body text-break user-select-all">{{ state.issued.token }}</code>
  </div>
  <form v-if="state.draft" class="panel account-form" @submit.prevent="state.create()">
    <label class="form-label" for="token-name">{{ t('What it is for') }}</label>
    <input id="token-name" ref="name" v-model.trim="state.draft.name" class="form-control mb-3" required />
    <label class="form-label" for="token-days">{{ t('Valid for') }}</label>
    <select id="token-days" v-model="state.draft.days" class="form-select mb-3">
      <option v-for="{ days, title } in state.lifetimes" :key="days" :value="days">{{ title }}</option>
    </select>
    <fieldset v-if="state.roles.length > 0" class="mb-3">
      <legend class="form-label">{{ t('Roles') }}</legend>
      <label v-for="role in state.roles" :key="role" class="form-check">
        <input v-model="state.draft.roles[role]" type="checkbox" class="form-check-input" />{{ role }}
      </label>
    </fieldset>
    <div class="d-flex gap-2">
      <button type="submit" class="btn btn-primary">{{ t('Create') }}</button>
      <button type="button" class="btn btn-default" @click="state.cancel()">{{ t('Cancel') }}</button>
    </div>
  </form>
  <div v-else-if="state.tokens?.length" class="panel table-scroll">
    <table class="table data-table as-cards" :aria-label="t('API tokens')">
      <thead>
        <tr>
          <th>{{ t('Name') }}</th>
          <th>{{ t('Roles') }}</th>
          <th>{{ t('Created') }}</th>
          <th>{{ t('Last used') }}</th>
          <th>{{ t('Expires') }}</th>
          <th>
            <span class="visually-hidden">{{ t('Actions') }}</span>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="token in state.tokens" :key="token.id">
          <td data-column="name">{{ token.name }}</td>
          <td :data-title="t('Roles')">{{ token.roles.join(', ') }}</td>
          <td :data-title="t('Created')">{{ state.timeOf(token.created) }}</td>
          <td :data-title="t('Last used')">{{ state.timeOf(token.lastUsed) }}</td>
          <td :data-title="t('Expires')">{{ state.hasExpired(token) ? t('Expired') : state.timeOf(token.expires) }}</td>
          <td class="text-end">
            <button type="button" class="btn btn-default btn-sm" @click="state.revoke(token)">{{ t('Revoke') }}</button>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
  <div v-else-if="state.tokens" class="panel">
    <StateNotice
      kind="empty"
      :title="t('You have no tokens')"
      :text="t('A token lets a script act for you without your password.')"
    />
  </div>
</template>
