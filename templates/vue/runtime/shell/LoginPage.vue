<script setup lang="ts">
import { onMounted, reactive, useTemplateRef } from 'vue';
import { catalogue } from '../catalogue';
import LanguageSwitch from '../language/LanguageSwitch.vue';
import { t } from '../language/texts';
import { session } from '../session';
import { LoginForm } from './login';

const login = reactive(new LoginForm());
const first = useTemplateRef('first');
onMounted(() => first.value?.focus());
</script>

<template>
  <div class="login">
    <form class="panel" @submit.prevent="login.submit()">
      <span class="brand-mark" aria-hidden="true">{{ catalogue.application.title.charAt(0) }}</span>
      <h1 class="h4 mt-3 mb-1">{{ catalogue.application.title }}</h1>
      <p class="text-secondary mb-4">
        {{ login.greeting }}
      </p>
      <div v-if="login.failure" class="alert alert-danger py-2" role="alert">{{ login.failure }}</div>
      <label class="form-label" for="username">{{ t('User name') }}</label>
      <input
        id="username"
        ref="first"
        v-model="login.username"
        name="username"
        class="form-control mb-3"
        autocomplete="username"
        autocapitalize="none"
        required
      />
      <label class="form-label" for="password">{{ t('Password') }}</label>
      <input
        id="password"
        v-model="login.password"
        name="password"
        type="password"
        class="form-control mb-4"
        autocomplete="current-password"
        required
      />
      <button type="submit" class="btn btn-primary w-100" :disabled="login.isBusy">{{ t('Log in') }}</button>
      <button v-if="catalogue.hasPublicPages()" type="button" class="btn btn-link w-100 mt-2" @click="session.visit">
        {{ t('Go on without logging in') }}
      </button>
      <LanguageSwitch class="w-auto mx-auto mt-4" />
    </form>
  </div>
</template>
