<script setup lang="ts">
import { onMounted, ref, useTemplateRef } from 'vue';
import { RequestError } from '../api';
import { catalogue } from '../catalogue';
import { session } from '../session';

const REFUSALS: Record<number, string> = {
  401: 'The user name or the password is wrong.',
  429: 'Too many wrong passwords. Try again in a minute.',
};

const username = ref(session.user?.name ?? '');
const password = ref('');
const failure = ref('');
const isBusy = ref(false);
const first = useTemplateRef('first');
onMounted(() => first.value?.focus());

async function submit(): Promise<void> {
  isBusy.value = true;
  try {
    await session.logIn(username.value.trim(), password.value);
  } catch (error) {
    failure.value = (error instanceof RequestError && REFUSALS[error.status]) || (error as Error).message;
    password.value = '';
  } finally {
    isBusy.value = false;
  }
}
</script>

<template>
  <div class="login">
    <form class="panel" @submit.prevent="submit">
      <span class="brand-mark" aria-hidden="true">{{ catalogue.application.title.charAt(0) }}</span>
      <h1 class="h4 mt-3 mb-1">{{ catalogue.application.title }}</h1>
      <p class="text-secondary mb-4">
        {{
          session.user?.name ? 'Your session has ended. Log in again to go on where you were.' : 'Log in to continue.'
        }}
      </p>
      <div v-if="failure" class="alert alert-danger py-2" role="alert">{{ failure }}</div>
      <label class="form-label" for="username">User name</label>
      <input
        id="username"
        ref="first"
        v-model="username"
        name="username"
        class="form-control mb-3"
        autocomplete="username"
        autocapitalize="none"
        required
      />
      <label class="form-label" for="password">Password</label>
      <input
        id="password"
        v-model="password"
        name="password"
        type="password"
        class="form-control mb-4"
        autocomplete="current-password"
        required
      />
      <button type="submit" class="btn btn-primary w-100" :disabled="isBusy">Log in</button>
      <button v-if="catalogue.hasPublicPages()" type="button" class="btn btn-link w-100 mt-2" @click="session.visit">
        Go on without logging in
      </button>
    </form>
  </div>
</template>
