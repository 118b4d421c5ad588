<script setup lang="ts">
import { reactive } from 'vue';
import { t } from '../language/texts';
import PageHeader from '../shell/PageHeader.vue';
import { PasswordForm } from './password';

const form = reactive(new PasswordForm());
</script>

<template>
  <PageHeader :title="t('Change password')" />
  <form class="panel account-form" @submit.prevent="form.change()">
    <div v-if="form.failure" class="alert alert-danger py-2" role="alert">{{ form.failure }}</div>
    <div v-for="{ name, label, autocomplete } in form.fields" :key="name" class="mb-3">
      <label class="form-label" :for="name">{{ label }}</label>
      <input :id="name" v-model="form.typed[name]" type="password" class="form-control" :autocomplete required />
    </div>
    <button type="submit" class="btn btn-primary">{{ t('Change password') }}</button>
  </form>
</template>
