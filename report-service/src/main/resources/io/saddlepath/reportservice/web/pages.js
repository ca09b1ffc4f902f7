// Live progress, and the search box of a long form. Without it, reloading a page shows the same.
(() => {
  'use strict';
  const running = [...document.querySelectorAll('[data-job]')];

  async function update(element) {
    const text = element.querySelector('span');
    try {
      const response = await fetch(element.dataset.job);
      if (!response.ok) {
        throw new Error(response.statusText);
      }
      const job = await response.json();
      const [done, total, unit] = job.drawsTotal ? [job.drawsDone, job.drawsTotal, 'draws'] : [job.tasksDone, job.tasksTotal, 'tasks'];
      if (total) {
        Object.assign(element.querySelector('progress'), { max: total, value: done });
        text.textContent = `${done} of ${total} ${unit} done`;
      }
      return job.state === 'running';
    } catch {
      text.textContent = 'no answer from the service; still trying';
      return true;
    }
  }

  async function poll() {
    if (document.hidden || (await Promise.all(running.map(update))).every(Boolean)) {
      setTimeout(poll, 1000);
    } else {
      location.reload();
    }
  }
  if (running.length) {
    setTimeout(poll, 300);
  }

  document.querySelectorAll('[data-filter]').forEach(search => {
    search.addEventListener('keydown', event => event.key === 'Enter' && event.preventDefault());
    search.addEventListener('input', () => search.form.querySelectorAll(search.dataset.filter).forEach(row => {
      // A row with a new value stays in sight, since it will be sent.
      row.hidden = !row.textContent.toLowerCase().includes(search.value.toLowerCase()) && !row.querySelector('input').value;
    }));
  });
})();
