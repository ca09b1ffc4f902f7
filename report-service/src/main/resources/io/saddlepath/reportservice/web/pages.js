// Live progress, and forms that answer at once. Without it, a reload or a button shows the same.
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

  // The markup is the service's own, in which it has escaped every name.
  async function replace(element, address) {
    const response = await fetch(address);
    if (response.ok && !response.redirected) {
      const page = new DOMParser().parseFromString(await response.text(), 'text/html');
      return () => {
        element.replaceChildren(...(page.getElementById(element.id) ?? page.body).childNodes);
        element.dispatchEvent(new Event('figures-added', { bubbles: true }));
      };
    }
    throw new Error(response.statusText);
  }

  document.querySelectorAll('[data-poll]').forEach(async function again(element) {
    if (!document.hidden && !element.contains(document.activeElement)) {
      await replace(element, element.dataset.poll).then(show => show(), () => {});
    }
    setTimeout(again, 1500, element);
  });

  document.querySelectorAll('.unscripted').forEach(button => button.remove());
  document.querySelectorAll('[data-redraws]').forEach(form => form.addEventListener('change', async ({ target }) => {
    const fields = new URLSearchParams([...new FormData(form)].filter(([name, value]) => value && name !== 'run'));
    const address = `${form.action}?${fields}`;
    history.replaceState(null, '', address);
    const plots = document.getElementById(form.dataset.redraws);
    if (target.closest('table')) {
      const show = await replace(plots, address).catch(() => () => plots.replaceChildren('The plots could not be drawn. Reload the page.'));
      if (location.href === address) show();
    }
  }));

  document.querySelectorAll('[data-sends]').forEach(files => {
    const zone = files.parentElement;
    ['dragenter', 'dragleave', 'drop'].forEach(event => files.addEventListener(event, () => zone.classList.toggle('over', event === 'dragenter')));
    files.addEventListener('change', () => {
      if ([...files.files].reduce((bytes, file) => bytes + file.size, 0) > 60e6) {
        zone.querySelector('b').textContent = 'That is too large to send. Leave out the results and papers';
      } else if (files.files.length && files.form.reportValidity()) {
        zone.querySelector('b').textContent = 'Sending and reading …';
        files.form.submit();
      } else {
        files.value = '';
      }
    });
  });
})();
