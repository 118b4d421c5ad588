<script setup lang="ts">
import { onMounted, useTemplateRef } from 'vue';
import { t } from '../language/texts';
import type { AccountsState } from './account';

const { state, account } = defineProps<{ state: AccountsState; account: NonNullable<AccountsState['edited']> }>();
const edited = account;
const form = useTemplateRef('form');
onMounted(() => form.value?.querySelector<HTMLElement>('input:enabled')?.focus());
</script>

<template>
  <form ref="form" class="panel account-form" @submit.prevent="state.save()">
    <div v-if="state.failure" class="alert alert-danger py-2" role="alert">{{ state.failure }}</div>
    <label class="form-label" for="account-name">{{ t('User name') }}</label>
    <input
      id="account-name"
      v-model.trim="edited.name"
      class="form-control mb-3"
      autocomplete="off"
      :disabled="!edited.isNew"
      required
    />
    <label class="form-label" for="account-password">{{
      edited.isNew ? t('Password') : t('New password, if it is to change')
    }}</label>
    <input
      id="account-password"
      v-model="edited.password"
      type="password"
      class="form-control mb-3"
      autocomplete="new-password"
      :required="edited.isNew"
    />
    <fieldset v-if="state.roles.length > 0" class="mb-3">
      <legend class="form-label">{{ t('Roles') }}</legend>
      <label v-for="role in state.roles" :key="role" class="form-check">
        <input v-model="edited.roles" type="checkbox" class="form-check-input" :value="role" />{{ role }}
      </label>
    </fieldset>
    <fieldset class="mb-3">
      <legend class="form-label">{{ t('Status') }}</legend>
      <label class="form-check"
        ><input v-model="edited.managesAccounts" type="checkbox" class="form-check-input" />{{
          t('Manages accounts')
        }}</label
      >
      <label class="form-check"
        ><input v-model="edited.disabled" type="checkbox" class="form-check-input" />{{ t('Disabled') }}</label
      >
    </fieldset>
    <div class="d-flex gap-2">
      <button type="submit" class="btn btn-primary">{{ t('Save') }}</button>
      <button type="button" class="btn btn-default" @click="state.close()">{{ t('Cancel') }}</button>
      <button v-if="!edited.isNew" type="button" class="btn btn-default ms-auto" @click="state.remove()">
        {{ t('Delete') }}
      </button>
    </div>
  </form>
</template>
