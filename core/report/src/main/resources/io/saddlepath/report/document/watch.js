// Reloads the report when --watch has rewritten it, and says when it is out of date.
(() => {
  'use strict';
  const banner = document.getElementById('watch');
  const say = text => { if (banner.textContent !== text) banner.textContent = text; };

  window.saddlepathWatched = (revision, outdated) => {
    if (revision > Number(banner.dataset.revision)) {
      location.reload();
    } else {
      say(outdated ? 'Out of date: the files as last saved gave no report. The terminal says why.' : '');
    }
  };

  const poll = () => {
    const state = document.createElement('script');
    const again = delay => { state.remove(); setTimeout(poll, delay); };
    state.src = `${banner.dataset.state}?${Date.now()}`;
    state.onload = () => again(200);
    state.onerror = () => {
      say('The files are no longer watched, so this report may be out of date.');
      again(2000);
    };
    document.head.append(state);
  };
  poll();
})();
