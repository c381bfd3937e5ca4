// Draws what the worker reports. The work is all there, so the page never freezes.
const worker = new Worker(new URL('worker.js', import.meta.url), { type: 'module' });
const [size, button, status, jobs] = ['select', '#run', '#status', '#jobs'].map((name) => document.querySelector(name));

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function showJob({ title, check, error, times }) {
  const [fast, slow] = Object.values(times);
  const longest = Math.max(fast, slow);
  const note = element('small', {}, ` ${(slow / fast).toFixed(1)}× as fast; ${check} `,
    element('span', { className: 'error' }, error.toExponential(0)));
  jobs.append(element('h2', {}, title, note));
  for (const [name, time] of Object.entries(times)) {
    const bar = element('i', { style: `width: ${65 * time / longest}%` });
    jobs.append(element('div', { className: 'bar' }, element('b', {}, name), bar, `${time.toFixed(1)} ms`));
  }
}

function showFit({ ts, ys, fitted }) {
  const place = (t, y) => `${(380 + 370 * t).toFixed(1)} ${(120 - 65 * y).toFixed(1)}`;
  document.querySelector('#points').setAttribute('d', ts.map((t, i) => `M${place(t, ys[i])}h0`).join(''));
  document.querySelector('#curve').setAttribute('d', `M${ts.map((t, i) => place(t, fitted[i])).join('L')}`);
}

function run() {
  button.disabled = true;
  status.textContent = 'Running…';
  jobs.replaceChildren();
  worker.postMessage(Number(size.value));
}

worker.onmessage = ({ data }) => {
  if (data.job) showJob(data.job);
  if (data.fit) showFit(data.fit);
  if (data.backend) status.textContent = `The default build runs on ${data.backend} here.`;
  button.disabled = !data.backend;
};
worker.onerror = () => status.textContent = 'The packages did not load. Serve this page with npm run example.';
button.addEventListener('click', run);
run();
