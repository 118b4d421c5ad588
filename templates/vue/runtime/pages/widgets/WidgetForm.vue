<script setup lang="ts">
/** Enter in a field presses the form's main button. */
function submit({ target, currentTarget }: KeyboardEvent): void {
  if ((target as Element).matches('input'))
    (currentTarget as Element).querySelector<HTMLElement>('.widget-button.btn-primary')?.click();
}
</script>

<template>
  <div class="widgets" role="form" @keydown.enter="submit"><slot /></div>
</template>
