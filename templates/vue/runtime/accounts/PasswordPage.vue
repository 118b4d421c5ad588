<script setup lang="ts">
import { reactive, ref } from 'vue';
import { request } from '../api';
import { messageService } from '../messages/messages';
import PageHeader from '../shell/PageHeader.vue';

const FIELDS = [
  { name: 'current', label: 'Current password', autocomplete: 'current-password' },
  { name: 'password', label: 'New password', autocomplete: 'new-password' },
  { name: 'repeated', label: 'New password again', autocomplete: 'new-password' },
] as const;
const EMPTY = { current: '', password: '', repeated: '' };

const typed = reactive({ ...EMPTY });
const failure = ref('');

async function change(): Promise<void> {
  failure.value = typed.password === typed.repeated ? '' : 'The two new passwords differ.';
  if (failure.value) return;
  try {
    await request('security/password', { body: { current: typed.current, password: typed.password } });
    Object.assign(typed, EMPTY);
    messageService.addAlertMessage({
      level: 'success',
      message: 'Your password is changed. Your other logins have ended.',
    });
  } catch (error) {
    failure.value = (error as Error).message;
  }
}
</script>

<template>
  <PageHeader title="Change password" />
  <form class="panel account-form" @submit.prevent="change">
    <div v-if="failure" class="alert alert-danger py-2" role="alert">{{ failure }}</div>
    <div v-for="{ name, label, autocomplete } in FIELDS" :key="name" class="mb-3">
      <label class="form-label" :for="name">{{ label }}</label>
      <input :id="name" v-model="typed[name]" type="password" class="form-control" :autocomplete required />
    </div>
    <button type="submit" class="btn btn-primary">Change password</button>
  </form>
</template>
