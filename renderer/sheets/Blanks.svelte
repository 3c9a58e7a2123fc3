<!-- A row of labelled lines to write on. -->
<script lang="ts">
  const { labels }: { labels: string[] } = $props();
</script>

<div>
  {#each labels as label (label)}<p>{label}</p>{/each}
</div>

<style>
  div {
    display: flex;
    gap: var(--blank-gap, 5mm);
    padding-top: 4.5mm;
    font-size: var(--blank-size, 9pt);
    break-before: avoid;
    break-inside: avoid;
  }

  p {
    display: flex;
    flex: auto;
    gap: 1.5mm;
  }

  p::after {
    flex: 1;
    margin-bottom: 1mm;
    border-bottom: 0.2mm dotted;
    content: '';
  }
</style>
