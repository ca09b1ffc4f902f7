// Picking, values on hover and saving. The report reads without any of it.
(() => {
  'use strict';
  const SVG = 'http://www.w3.org/2000/svg';
  const all = (selector, root = document) => [...root.querySelectorAll(selector)];
  const shape = (tag, attributes) => {
    const element = document.createElementNS(SVG, tag);
    Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
    return element;
  };
  const words = (tag, text) => Object.assign(document.createElement(tag), { textContent: text });

  all('.picker').forEach(picker => {
    const figures = all('figure', picker.parentElement);
    picker.addEventListener('input', ({ target }) => {
      if (target.type === 'search') {
        const sought = target.value.toLowerCase();
        all('.choices label', picker).forEach(label => { label.hidden = !label.textContent.toLowerCase().includes(sought); });
      } else if (target.dataset.figure) {
        figures[target.dataset.figure].hidden = !target.checked;
      } else {
        all('.panels > div', picker.parentElement)
          .filter(panel => panel.dataset.variable === target.dataset.variable)
          .forEach(panel => { panel.hidden = !target.checked; });
      }
    });
  });

  const readout = Object.assign(document.createElement('div'), { className: 'readout', hidden: true });
  readout.setAttribute('role', 'status');
  document.body.append(readout);
  const cursor = shape('path', { stroke: '#5a6472', 'pointer-events': 'none' });
  const hide = () => { readout.hidden = true; cursor.remove(); };

  function valueRow(line, index) {
    const row = document.createElement('div');
    const key = shape('svg', { width: 22, height: 8, class: 'key', 'stroke-width': 2 });
    key.append(line.cloneNode());
    key.firstChild.setAttribute('d', 'M0 4h22');
    const value = line.dataset.y.split(' ')[index];
    row.append(key, words('bdi', line.dataset.name), words('span', value === '-' ? 'none' : value.replace('-', '−').toLowerCase()));
    return row;
  }

  function showValues(chart) {
    const [left, right, top, bottom, low, high] = chart.dataset.frame.split(' ').map(Number);
    const lines = () => all('[data-y]', chart);
    const xs = () => chart.dataset.x?.split(' ').map(Number) ?? lines()[0].dataset.y.split(' ').map((_, t) => t + 1);
    const at = x => left + (x - low) / (high - low) * (right - left);
    let current = 0;
    const show = index => {
      const values = xs();
      current = Math.max(0, Math.min(values.length - 1, index));
      cursor.setAttribute('d', `M${at(values[current])} ${top}V${bottom}`);
      chart.append(cursor);
      readout.replaceChildren(words('b', `${chart.dataset.across} ${values[current]}`), ...lines().map(line => valueRow(line, current)));
      readout.hidden = false;
      const { x, y } = cursor.getBoundingClientRect();
      const fits = x + readout.offsetWidth + 16 < document.documentElement.clientWidth;
      readout.style.left = `${scrollX + (fits ? x + 10 : Math.max(0, x - readout.offsetWidth - 10))}px`;
      readout.style.top = `${scrollY + y}px`;
    };
    chart.tabIndex = 0;
    chart.addEventListener('pointermove', event => {
      const x = new DOMPoint(event.clientX, event.clientY).matrixTransform(chart.getScreenCTM().inverse()).x;
      const distances = xs().map(value => Math.abs(at(value) - x));
      show(distances.indexOf(Math.min(...distances)));
    });
    chart.addEventListener('keydown', event => {
      const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (step) {
        event.preventDefault();
        show(current + step);
      }
    });
    chart.addEventListener('focus', () => show(current));
    ['pointerleave', 'blur'].forEach(event => chart.addEventListener(event, hide));
  }

  // Lays out the legend and the picked panels as the figure's own SVG file does.
  function compose(figure) {
    const GAP = 16;
    const size = (svg, side) => Number(svg.getAttribute(side));
    const file = shape('svg', {});
    const place = (svg, x, y) => {
      const copy = file.appendChild(document.importNode(svg, true));
      copy.setAttribute('x', x);
      copy.setAttribute('y', y);
    };
    file.append(shape('rect', { width: '100%', height: '100%', fill: '#fff' }));
    const legend = figure.querySelector('template').content.firstChild;
    place(legend, GAP, GAP);
    const charts = all('.panels > div:not([hidden]) > svg', figure);
    let y = 2 * GAP + size(legend, 'height');
    while (charts.length) {
      const row = charts.splice(0, Number(figure.dataset.columns));
      row.forEach((chart, j) => place(chart, GAP + j * (size(chart, 'width') + GAP), y));
      y += GAP + Math.max(...row.map(chart => size(chart, 'height')));
    }
    const width = size(legend, 'width') + 2 * GAP;
    Object.entries({ width, height: y, viewBox: `0 0 ${width} ${y}` }).forEach(([name, value]) => file.setAttribute(name, value));
    return new XMLSerializer().serializeToString(file);
  }

  function save({ target: button }) {
    hide();
    const figure = button.closest('figure');
    const href = URL.createObjectURL(new Blob([compose(figure)], { type: 'image/svg+xml' }));
    Object.assign(document.createElement('a'), { href, download: figure.dataset.file }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
  }

  function enliven(root) {
    hide();
    all('.scripted', root).forEach(control => { control.hidden = false; });
    all('.panels svg[data-frame]', root).forEach(showValues);
    all('button.save', root).forEach(button => button.addEventListener('click', save));
  }
  enliven(document);
  document.addEventListener('figures-added', event => enliven(event.target));
})();
