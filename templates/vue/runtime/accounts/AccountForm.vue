<script setup lang="ts">
import { onMounted, reactive, ref, useTemplateRef } from 'vue';
import { request } from '../api';
import { messageService } from '../messages/messages';
import type { Account, Listing } from './account';

const { account, roles } = defineProps<{ account: Account; roles: string[] }>();
const emit = defineEmits<{ close: [changed?: Listing] }>();
const edited = reactive({ ...account, roles: [...account.roles], password: '' });
const failure = ref('');
const form = useTemplateRef('form');
onMounted(() => form.value?.querySelector<HTMLElement>('input:enabled')?.focus());

async function send(route: string): Promise<void> {
  try {
    emit('close', await request<Listing>(`security/accounts/${route}`, { body: edited }));
  } catch (error) {
    failure.value = (error as Error).message;
  }
}

async function remove(): Promise<void> {
  if (await messageService.confirm(`Delete ${account.name}?`, 'This cannot be undone.', 'Delete')) await send('delete');
}
</script>

<template>
  <form ref="form" class="panel account-form" @submit.prevent="send('save')">
    <div v-if="failure" class="alert alert-danger py-2" role="alert">{{ failure }}</div>
    <label class="form-label" for="account-name">User name</label>
    <input
      id="account-name"
      v-model.trim="edited.name"
      class="form-control mb-3"
      autocomplete="off"
      :disabled="!account.isNew"
      required
    />
    <label class="form-label" for="account-password">{{
      account.isNew ? 'Password' : 'New password, if it is to change'
    }}</label>
    <input
      id="account-password"
      v-model="edited.password"
      type="password"
      class="form-control mb-3"
      autocomplete="new-password"
      :required="account.isNew"
    />
    <fieldset v-if="roles.length > 0" class="mb-3">
      <legend class="form-label">Roles</legend>
      <label v-for="role in roles" :key="role" class="form-check">
        <input v-model="edited.roles" type="checkbox" class="form-check-input" :value="role" />{{ role }}
      </label>
    </fieldset>
    <fieldset class="mb-3">
      <legend class="form-label">Status</legend>
      <label class="form-check"
        ><input v-model="edited.managesAccounts" type="checkbox" class="form-check-input" />Manages accounts</label
      >
      <label class="form-check"
        ><input v-model="edited.disabled" type="checkbox" class="form-check-input" />Disabled</label
      >
    </fieldset>
    <div class="d-flex gap-2">
      <button type="submit" class="btn btn-primary">Save</button>
      <button type="button" class="btn btn-default" @click="emit('close')">Cancel</button>
      <button v-if="!account.isNew" type="button" class="btn btn-default ms-auto" @click="remove">Delete</button>
    </div>
  </form>
</template>
